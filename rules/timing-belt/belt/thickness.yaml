# yaml-language-server: $schema=../../rules.schema.json
# The belt's layers, from the tooth tips up. A self-tracking belt has those of the profile with its tooth form.
values:
  geometry_profile:
    label:
      en: Profile with this tooth form
      nl: Profiel met deze tandvorm
      de: Profil mit dieser Zahnform
      fr: Profil de même denture
      it: Profilo con questa dentatura
    internal: true
    formula: profile if profile in belt_geometry else first(profile_row.rated_as, profile)

  geometry_row:
    internal: true
    formula: belt_geometry[geometry_profile]

  # A brand's own height goes before the usual one, which is for a belt with teeth on one side.
  belt_thickness_mm:
    label: {en: Belt height, nl: Riemhoogte, de: Riemenhöhe, fr: Hauteur de la courroie, it: Altezza della cinghia}
    unit: mm
    internal: true
    formula: >-
      tolerance_height_synchroflex[profile, true].height_mm if double_sided else first(height_mm,
      geometry_row.thickness_mm)

  nominal_thickness_mm:
    unit: mm
    internal: true
    formula: belt_thickness_mm + (coating_thickness_mm if given(coating) else 0)

  finished_thickness_mm:
    label: {en: Finished thickness, nl: Afgewerkte dikte, de: Fertigdicke, fr: Épaisseur finie, it: Spessore finito}
    unit: mm
    when: given(coating, total_thickness_mm) or is_machined
    formula: total_thickness_mm if given(total_thickness_mm) else nominal_thickness_mm
    source: Makers' data, named per row

  # Without a figure, the cords are taken to lie halfway through the belt's back.
  cord_line_mm:
    label:
      en: Cords above the tooth tips
      nl: Koorden boven de tandkoppen
      de: Zugträger über den Zahnköpfen
      fr: Câbles au-dessus des têtes de dent
      it: Cavi sopra le teste dei denti
    unit: mm
    internal: true
    formula: >-
      geometry_row.tooth_height_mm + first(pitch_line[geometry_profile].pitch_line_mm, (geometry_row.thickness_mm -
      geometry_row.tooth_height_mm) / 2)
