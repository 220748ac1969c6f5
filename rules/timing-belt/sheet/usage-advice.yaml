# yaml-language-server: $schema=../../rules.schema.json
# The specification sheet's advice on storing, fitting and tensioning, after the manual's sections 4.5 to 4.9.
sheet:
  sections:
    handling:
      title:
        en: Storing and fitting
        nl: Opslag en montage
        de: Lagern und Auflegen
        fr: Stockage et pose
        it: Stoccaggio e posa
      notes:
        - text:
            en: >-
              Store the belt unpacked and loosely coiled: dry, at room temperature and out of the sun. Never kink or
              crush it.
            nl: >-
              Bewaar de riem uitgepakt en los opgerold: droog, op kamertemperatuur en uit de zon. Nooit knikken of
              pletten.
            de: >-
              Den Riemen ausgepackt und locker gerollt lagern: trocken, bei Raumtemperatur, ohne Sonne. Nie knicken
              oder quetschen.
            fr: >-
              Stocker la courroie déballée et enroulée sans serrer : au sec, à température ambiante, à l'abri du
              soleil. Ne jamais la plier ni l'écraser.
            it: >-
              Conservare la cinghia disimballata e avvolta senza stringere: all'asciutto, a temperatura ambiente, al
              riparo dal sole. Mai piegarla o schiacciarla.
        - when: is_closed
          text:
            en: >-
              Slacken the drive and lay the belt on by hand; levering it on does hidden damage. On fixed shafts, fit
              belt and pulleys together.
            nl: >-
              Ontspan de aandrijving en leg de riem met de hand op; wrikken geeft onzichtbare schade. Monteer bij
              vaste assen riem en poelies samen.
            de: >-
              Den Antrieb entspannen und den Riemen von Hand auflegen; Aufhebeln schädigt ihn unsichtbar. Bei festen
              Wellen Riemen und Scheiben zusammen aufsetzen.
            fr: >-
              Détendre la transmission et poser la courroie à la main ; un levier l'abîme sans que cela se voie. Sur
              arbres fixes, monter ensemble courroie et poulies.
            it: >-
              Allentare la trasmissione e posare la cinghia a mano; fare leva causa danni invisibili. Con alberi
              fissi, montare insieme cinghia e pulegge.
        - text:
            en: >-
              Tension with an adjustable shaft or a rigid idler, never a sprung one, then lock it. Check the tension
              once after running in.
            nl: >-
              Span met een verstelbare as of een starre spanrol, nooit een verende, en borg die daarna. Controleer de
              spanning eenmaal na het inlopen.
            de: >-
              Mit einer verstellbaren Welle oder einer starren, nie gefederten Spannrolle spannen und diese sichern.
              Nach dem Einlaufen die Vorspannung einmal prüfen.
            fr: >-
              Tendre par un arbre réglable ou un galet rigide, jamais à ressort, puis le bloquer. Contrôler la tension
              une fois après le rodage.
            it: >-
              Tendere con un albero regolabile o un rullo rigido, mai a molla, poi bloccarlo. Controllare la tensione
              una volta dopo il rodaggio.
        - when: given(inner_idler_mm) and not given(pulleys)
          text:
            en: Put the inner idler in the slack span, near the larger pulley.
            nl: Plaats de binnenrol in het slappe part, dicht bij de grootste poelie.
            de: Die Innenrolle ins Leertrum setzen, nahe der grösseren Zahnscheibe.
            fr: Placer le galet intérieur sur le brin mou, près de la grande poulie.
            it: Mettere il rullo interno sul ramo lento, vicino alla puleggia maggiore.
        - when: given(back_idler_mm) and not is_omega and not given(pulleys)
          text:
            en: Put the back idler in the slack span, near the smaller pulley.
            nl: Plaats de rugrol in het slappe part, dicht bij de kleinste poelie.
            de: Die Rückenrolle ins Leertrum setzen, nahe der kleineren Zahnscheibe.
            fr: Placer le galet dorsal sur le brin mou, près de la petite poulie.
            it: Mettere il rullo sul dorso nel ramo lento, vicino alla puleggia minore.
    running:
      title: {en: In service, nl: In bedrijf, de: Im Betrieb, fr: En service, it: In esercizio}
      notes:
        - text:
            en: >-
              Too slack: the teeth ride up or jump on the driven pulley, their flanks wear, and the belt may snap.
            nl: >-
              Te slap: de tanden klimmen op of slaan over op de aangedreven poelie, de flanken slijten en de riem kan
              breken.
            de: >-
              Zu locker: Die Zähne laufen an der Abtriebsscheibe auf oder springen über, die Flanken verschleissen,
              der Riemen kann reissen.
            fr: >-
              Trop lâche : les dents montent ou sautent sur la poulie menée, leurs flancs s'usent et la courroie peut
              casser.
            it: >-
              Troppo lenta: i denti salgono o saltano sulla puleggia condotta, i fianchi si usurano e la cinghia può
              rompersi.
        - text:
            en: >-
              Too tight: the bearings are overloaded, the teeth wear, and the belt carries less power.
            nl: >-
              Te strak: de lagers worden overbelast, de tanden slijten en de riem brengt minder vermogen over.
            de: >-
              Zu straff: Die Lager werden überlastet, die Zähne verschleissen, der Riemen überträgt weniger Leistung.
            fr: >-
              Trop tendue : les paliers sont surchargés, les dents s'usent et la courroie transmet moins de puissance.
            it: >-
              Troppo tesa: i cuscinetti sono sovraccaricati, i denti si usurano e la cinghia trasmette meno potenza.
        - when: material == 'polyurethane' and given(pulley_teeth)
          text:
            en: >-
              For precise positioning, pulleys are made with reduced backlash (SE gap) or none (zero gap). Belt and
              pulley must then match in pitch: have that checked.
            nl: >-
              Voor nauwkeurig positioneren zijn er poelies met minder tandspeling (SE-tandspleet) of zonder
              (nul-tandspleet). De steek van riem en poelie moet dan overeenkomen: laat dat controleren.
            de: >-
              Zum genauen Positionieren gibt es Zahnscheiben mit verringertem Spiel (SE-Lücke) oder ohne Spiel
              (Null-Lücke). Die Teilungen von Riemen und Scheibe müssen dann zusammenpassen: prüfen lassen.
            fr: >-
              Pour un positionnement précis, il existe des poulies à jeu réduit (creux SE) ou sans jeu (creux zéro).
              Les pas de la courroie et de la poulie doivent alors concorder : le faire vérifier.
            it: >-
              Per posizionamenti precisi esistono pulegge a gioco ridotto (vano SE) o senza gioco (vano zero). I passi
              di cinghia e puleggia devono allora coincidere: farlo verificare.
