# yaml-language-server: $schema=../../rules.schema.json
# A coating's tolerance and friction.
values:
  coating_tolerance_minus_mm:
    label:
      en: Lower coating tolerance
      nl: Ondertolerantie coating
      de: Untere Toleranz der Beschichtung
      fr: Tolérance inférieure du revêtement
      it: Tolleranza inferiore del rivestimento
    unit: mm
    formula: coating_row.tolerance_minus_mm
    source: Angst+Pfister manual 5.9

  coating_tolerance_plus_mm:
    label:
      en: Upper coating tolerance
      nl: Boventolerantie coating
      de: Obere Toleranz der Beschichtung
      fr: Tolérance supérieure du revêtement
      it: Tolleranza superiore del rivestimento
    unit: mm
    formula: coating_row.tolerance_plus_mm
    source: Angst+Pfister manual 5.9

  coating_friction_polyethylene:
    label:
      en: Coating's friction on polyethylene
      nl: Wrijving coating op polyethyleen
      de: Reibwert der Beschichtung auf Polyethylen
      fr: Frottement du revêtement sur polyéthylène
      it: Attrito del rivestimento su polietilene
    formula: coating_row.friction_polyethylene
    source: Angst+Pfister manual 5.18

  coating_friction_aluminium:
    label:
      en: Coating's friction on aluminium
      nl: Wrijving coating op aluminium
      de: Reibwert der Beschichtung auf Aluminium
      fr: Frottement du revêtement sur aluminium
      it: Attrito del rivestimento su alluminio
    formula: coating_row.friction_aluminium
    source: Angst+Pfister manual 5.18

  coating_friction_steel:
    label:
      en: Coating's friction on steel
      nl: Wrijving coating op staal
      de: Reibwert der Beschichtung auf Stahl
      fr: Frottement du revêtement sur acier
      it: Attrito del rivestimento su acciaio
    formula: coating_row.friction_steel
    source: Angst+Pfister manual 5.18

  coating_friction_glass:
    label:
      en: Coating's friction on glass
      nl: Wrijving coating op glas
      de: Reibwert der Beschichtung auf Glas
      fr: Frottement du revêtement sur verre
      it: Attrito del rivestimento su vetro
    formula: coating_row.friction_glass
    source: Angst+Pfister manual 5.18
