"""LanguageTool's HTTP API, which many editors speak."""
