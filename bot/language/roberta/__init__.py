"""roberta-base, served by CTranslate2."""
