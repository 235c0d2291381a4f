# Model-written.
too_fast: >-
  No puedo leer tanto: acepto unos {{ limit }} mensajes por minuto y me salto los demás. Espera un minuto y vuelve a
  enviarlos.
