# yaml-language-server: $schema=../../rules.schema.json
# Designations: what the belt has to resist. A bare "oil" or "water" is not read, since it may name a machine or a
# customer. The translations are model-written.
reading:
  words:
    - say: [oil resistant, oil resistance, oilproof, oil proof, resistant to oil, grease resistant, contact with oil,
        exposed to oil, oil mist, oliebestendig, oliebestendige, olievast, olievaste, vetbestendig, bestand tegen olie,
        contact met olie, olienevel, ölbeständig, ölbeständiger, ölbeständige, ölfest, ölfester, ölresistent,
        fettbeständig, Kontakt mit Öl, Ölkontakt, Ölnebel, résistant à l'huile,
        résistante à l'huile, résistant aux huiles, résistante aux huiles, contact avec l'huile, brouillard d'huile,
        resistente all'olio, resistente agli oli, antiolio, contatto con olio, nebbia d'olio]
      sets: {exposure: oil}
    - say: [petrol resistant, gasoline resistant, resistant to petrol, benzinebestendig, benzinebestendige,
        bestand tegen benzine, benzinbeständig, benzinbeständiger, benzinfest, résistant à l'essence,
        résistante à l'essence, resistente alla benzina]
      sets: {exposure: petrol}
    - say: [ozone resistant, resistant to ozone, ozonbestendig, ozonbestendige, bestand tegen ozon, ozonbeständig,
        ozonbeständiger, ozonfest, résistant à l'ozone, résistante à l'ozone, resistente all'ozono]
      sets: {exposure: ozone}
    - say: [water resistant, waterproof, resistant to water, hydrolysis resistant, washdown, wash-down, wet area,
        wet environment, waterbestendig, waterbestendige, watervast, hydrolysebestendig, bestand tegen water,
        natte omgeving, wasserbeständig, wasserbeständiger, wasserfest, hydrolysebeständig, Nassbereich,
        résistant à l'eau, résistante à l'eau, résistante à l'hydrolyse, milieu humide, resistente all'acqua,
        resistente all'idrolisi, ambiente umido]
      sets: {exposure: water}
    - say: [acid resistant, acid proof, resistant to acids, zuurbestendig, zuurbestendige, zuurvast,
        bestand tegen zuren, säurebeständig, säurebeständiger, säurefest, résistant aux acides, résistante aux acides,
        resistente agli acidi, antiacido]
      sets: {exposure: acids}
    - say: [alkali resistant, resistant to alkalis, loogbestendig, loogbestendige, bestand tegen logen,
        laugenbeständig, laugenbeständiger, laugenfest, résistant aux alcalis, résistante aux alcalis,
        résistante aux bases, resistente agli alcali]
      sets: {exposure: alkalis}

    # The other half of a pair, as in "oil and petrol resistant"
    - {say: [oil and, olie- en, öl- und, et à l'huile, et aux huiles, e all'olio], sets: {exposure: oil}, beside: [exposure]}
    - {say: [et à l'essence, e alla benzina], sets: {exposure: petrol}, beside: [exposure]}
    - {say: [water and, water- en, wasser- und, et à l'eau, e all'acqua], sets: {exposure: water}, beside: [exposure]}
    - {say: [acid and, zuur- en, säure- und, et aux acides, e agli acidi], sets: {exposure: acids}, beside: [exposure]}
    - {say: [et aux bases, et aux alcalis, e agli alcali], sets: {exposure: alkalis}, beside: [exposure]}
