# yaml-language-server: $schema=../../rules.schema.json
# What is put on the back of the belt.
inputs:
  coating:
    label: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
    help:
      en: Its name, or its number in the manual.
      nl: De naam, of het nummer in het handboek.
      de: Der Name oder die Nummer im Handbuch.
      fr: Son nom, ou son numéro dans le manuel.
      it: Il nome, o il numero nel manuale.
    group: coating
    type: choice
    choices_from: {table: coatings, alias_columns: [number], names: coating_names}
    means:
      PAZ: {facing: PAZ}
      PAR: {facing: PAR}
      PAZ-PAR: {facing: PAZ-PAR}
    # A thickness needs a coating, unless it is that of the facing's fabric.
    required: >-
      given(coating_thickness_mm) and (facing == 'none' or [facing, entered(coating_thickness_mm)] not in
      coating_thickness) or given(coating_version)
    aliases: [Back coating, Backing, Coating number, Coating no., Rugcoating, Bekleding, Rugbekleding, Deklaag,
      Rückenbeschichtung, Belag, Revêtement dorsal, Ricopertura]

  coating_thickness_mm:
    label:
      en: Coating thickness
      nl: Coatingdikte
      de: Beschichtungsdicke
      fr: Épaisseur du revêtement
      it: Spessore del rivestimento
    group: coating
    type: number
    unit: mm
    above: 0
    typical_max: 100
    default_formula: only(coating_thicknesses_mm)
    relevant: given(coating)
    required: given(coating)
    aliases: [Backing thickness, Dikte coating, Laagdikte, Dikte bekleding, Beschichtungsstärke, Dicke Beschichtung,
      Schichtdicke, Belagdicke, Épaisseur revêtement, Épaisseur de revêtement, Spessore rivestimento]

  # The manual lists these two coatings in one row.
  coating_version:
    label:
      en: Version of the T-groove
      nl: Uitvoering van de T-groef
      de: Ausführung der T-Rille
      fr: Version de la rainure en T
      it: Versione della scanalatura a T
    group: coating
    type: choice
    required: has_t_groove
    choices: {TR1: {}, TR2: {}}
