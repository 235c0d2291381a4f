"""An edit tagger: roberta-base with an adapter says what to do with each word and each gap."""
