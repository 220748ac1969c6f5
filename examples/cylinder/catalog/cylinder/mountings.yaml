title: {en: Mountings}
source: Made-up example
keys: [mounting]
columns:
  mounting: {type: text}
  letters: {type: text}
rows:
  - {mounting: plain, letters: N}
  - {mounting: foot, letters: F}
  - {mounting: front-flange, letters: FA}
  - {mounting: clevis, letters: 2C}
