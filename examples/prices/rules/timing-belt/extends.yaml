# yaml-language-server: $schema=../rules.schema.json
# These house rules lie over the built-in ones, and hold only what differs. Put your files beside this one.
format: 1
extends: built-in
