id: office-annex
title: An invented annex
extends: ce-anejo22
renumber:
  clauses: {"6.3": "9.3"}
  equations: {"6.62": "9.62"}
