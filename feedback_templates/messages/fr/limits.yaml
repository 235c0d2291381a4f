# Model-written.
too_fast: >-
  Je n'arrive pas à suivre : je lis environ {{ limit }} messages par minute et j'ignore les autres. Attends une minute,
  puis renvoie-les.
