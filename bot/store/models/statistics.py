"""An index from which the dashboard scores drills without reading or sorting the answers."""

from sqlalchemy import Index

from bot.store.models.drills import DrillAnswer

Index(None, DrillAnswer.learner_id, DrillAnswer.point, DrillAnswer.answered_at, DrillAnswer.correct)
