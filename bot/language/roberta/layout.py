"""The shape of roberta-base, as training and conversion both need it."""

REPOSITORY = "FacebookAI/roberta-base"
LAYERS = 12
# The top layers serve masked-word prediction, and the spotter does without them.
SPOTTER_LAYERS = 10
WIDTH = 768
ATTENTION_HEADS = 12
NORM_EPSILON = 1e-5
# Our name for each matrix product of a layer, and the stored matrices that are stacked to make it.
LINEAR_LAYERS = {
    "attention": ("attention.self.query", "attention.self.key", "attention.self.value"),
    "mix": ("attention.output.dense",),
    "widen": ("intermediate.dense",),
    "narrow": ("output.dense",),
}
