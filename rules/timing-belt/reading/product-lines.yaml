# yaml-language-server: $schema=../../rules.schema.json
# Designations: the lines of catalog/timing-belt/product-lines.yaml. Those with a profile of their own are refused
# in others.yaml.
reading:
  words:
    - {say: [ALPHA TORQUE], sets: {product_line: ALPHA TORQUE}, effect: maker}
    - {say: [ALPHA POWER], sets: {product_line: ALPHA POWER}, effect: maker}
    - {say: [ALPHA FLEX], sets: {product_line: ALPHA FLEX}, effect: maker}
    - {say: [ALPHA LINEAR], sets: {product_line: ALPHA LINEAR, construction: open}, effect: maker}
    - {say: [ALPHA V], sets: {product_line: ALPHA V, construction: welded}, effect: maker}
    - {say: [ALPHA SRP], sets: {product_line: ALPHA SRP}, effect: maker}
    - {say: [ZRL-M], sets: {product_line: ZRL-M, construction: open}, effect: maker}
    - {say: [ZRL-V], sets: {product_line: ZRL-V, construction: welded}, effect: maker}
    - {say: [Delta Chain, Delta Chain Carbon], sets: {product_line: DELTA CHAIN Carbon}, effect: maker}
    - {say: [Optibelt ZR, Opti ZR], sets: {product_line: ZR, material: elastomer}, effect: maker}
    - {say: [ZR Linear], sets: {product_line: ZR LINEAR, material: elastomer, construction: open}, effect: maker}
    - {say: [OMEGA], sets: {product_line: OMEGA, material: elastomer}, effect: maker}
    - {say: [OMEGA LINEAR], sets: {product_line: OMEGA LINEAR, material: elastomer, construction: open}, effect: maker}
    - {say: [OMEGA HP], sets: {product_line: OMEGA HP, material: elastomer}, effect: maker}
    - say: [OMEGA HP LINEAR]
      sets: {product_line: OMEGA HP LINEAR, material: elastomer, construction: open}
      effect: maker
    - {say: [OMEGA HL], sets: {product_line: OMEGA HL, material: elastomer}, effect: maker}
    - {say: [OMEGA FAN POWER], sets: {product_line: OMEGA FAN POWER, material: elastomer}, effect: maker}
    - {say: [PowerGrip], sets: {product_line: PowerGrip, material: elastomer}, effect: maker}
    - {say: [Twin Power], sets: {product_line: Twin Power, material: elastomer, double_sided: "true"}, effect: maker}
    - {say: [Gates Long Length], sets: {product_line: Long Length, construction: open}, effect: maker}
    - {say: [Synchro-Power], sets: {product_line: SynchroPower}, effect: maker}
    - {say: [SYNCHROBELT], sets: {product_line: SYNCHROBELT, material: elastomer}, effect: maker}
    - {say: [SYNCHROTWIN], sets: {product_line: SYNCHROTWIN, material: elastomer, double_sided: "true"}, effect: maker}
    - {say: [SYNCHROLINE], sets: {product_line: SYNCHROLINE, material: elastomer, construction: open}, effect: maker}
    - {say: [SYNCHROFORCE CXP], sets: {product_line: SYNCHROFORCE CXP, material: elastomer}, effect: maker}
    - {say: [SYNCHROFORCE CXA], sets: {product_line: SYNCHROFORCE CXA, material: elastomer}, effect: maker}
    - {say: [SYNCHROFORCE EXTREME], sets: {product_line: SYNCHROFORCE EXTREME, material: elastomer}, effect: maker}
    - {say: [SYNCHRODRIVE], sets: {product_line: SYNCHRODRIVE, construction: open}, effect: maker}
    - {say: [MEGAPOWER, MEGAPOWER 2], sets: {product_line: MEGAPOWER}, effect: maker}
    - {say: [MEGAFLEX], sets: {product_line: MEGAFLEX}, effect: maker}
    - {say: [MEGALINEAR], sets: {product_line: MEGALINEAR, construction: open}, effect: maker}
    - {say: [ISORAN], sets: {product_line: ISORAN, material: elastomer}, effect: maker}
    - say: [Isoran Silver, Isoran RPP Silver]
      sets: {product_line: ISORAN RPP SILVER, material: elastomer}
      effect: maker
    - {say: [Isoran Gold, Isoran RPP Gold], sets: {product_line: ISORAN RPP GOLD, material: elastomer}, effect: maker}
    - {say: [ELATECH M], sets: {product_line: ELATECH M, construction: open}, effect: maker}
    - {say: [ELATECH V], sets: {product_line: ELATECH V, construction: welded}, effect: maker}
    - {say: [ELA-flex SD, ELA-flex], sets: {product_line: ELA-flex SD}, effect: maker}
    - {say: [iSync], sets: {product_line: iSync}, effect: maker}
    - {say: [Eagle], sets: {product_line: EAGLE}, effect: maker}
    - {say: [SYNCHROFORCE], sets: {product_line: SYNCHROFORCE, material: elastomer}, effect: maker}
    # The grade often stands behind the sizes: OMEGA 800 8M HP 20.
    - say: [HP]
      when: profiles[profile].family in ['HTD', 'STD']
      sets: {product_line: OMEGA HP}
      effect: maker
    - say: [HL]
      when: profiles[profile].family in ['HTD', 'STD']
      sets: {product_line: OMEGA HL}
      effect: maker
    - say: [CXP]
      when: profiles[profile].family in ['HTD', 'STD']
      sets: {product_line: SYNCHROFORCE CXP}
      effect: maker
    - say: [CXA]
      when: profiles[profile].family in ['HTD', 'STD']
      sets: {product_line: SYNCHROFORCE CXA}
      effect: maker

  combinations:
    - {input: product_line, of: [OMEGA, OMEGA HP], gives: OMEGA HP}
    - {input: product_line, of: [OMEGA, OMEGA HL], gives: OMEGA HL}
    - {input: product_line, of: [OMEGA HP, OMEGA HP LINEAR], gives: OMEGA HP LINEAR}
    - {input: product_line, of: [SYNCHROFORCE, SYNCHROFORCE CXP], gives: SYNCHROFORCE CXP}
    - {input: product_line, of: [SYNCHROFORCE, SYNCHROFORCE CXA], gives: SYNCHROFORCE CXA}
    - {input: product_line, of: [SYNCHROTWIN, SYNCHROFORCE CXP], gives: SYNCHROFORCE CXP}
