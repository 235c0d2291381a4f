"""A class's run of the miner, and the frames that it offers."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, or_, select, update

from bot.store.class_scope import Scope
from bot.store.database import Database
from bot.store.models.history import Message
from bot.store.models.rulebooks import Candidate, CandidateExample, MiningRun

RUNNING, DONE, FAILED = "running", "done", "failed"

Offer = tuple[Candidate, list[CandidateExample]]


@dataclass(frozen=True)
class Candidates:
    database: Database
    class_id: int

    async def run(self) -> MiningRun | None:
        async with self.database.transaction() as session:
            return await session.get(MiningRun, self.class_id)

    async def claim_run(self, words: int, now: datetime, dead_before: datetime) -> bool:
        """False while another run is alive, in any process."""
        values = {"state": RUNNING, "words": words, "words_read": 0, "moved_at": now}
        is_over = (MiningRun.state != RUNNING) | (MiningRun.moved_at < dead_before)
        add = self.database.insert(MiningRun).values(class_id=self.class_id, **values)
        claim = add.on_conflict_do_update(index_elements=["class_id"], set_=values, where=is_over)
        async with self.database.transaction() as session:
            return await session.scalar(claim.returning(MiningRun.class_id)) is not None

    async def move_run(self, now: datetime, **values: object) -> None:
        async with self.database.transaction() as session:
            await session.execute(update(MiningRun).filter_by(class_id=self.class_id).values(moved_at=now, **values))

    async def add(self, offers: Sequence[Offer]) -> None:
        """Each replaces the candidate for the same mistake, unless that was rejected."""
        mine = Candidate.class_id == self.class_id
        sources = {example.message_id for _, examples in offers for example in examples}
        # A learner may have left since their message was read.
        scope = Scope(self.database, self.class_id)
        visible = select(Message.id, Message.learner_id).where(scope.members, scope.messages, Message.id.in_(sources))
        found_again = Candidate.mistake.in_([candidate.mistake for candidate, _ in offers])
        outdated = delete(Candidate).where(mine, ~Candidate.rejected, found_again | Candidate.known_rule.is_not(None))
        async with self.database.transaction() as session:
            await session.execute(outdated)
            rejected = set(await session.scalars(select(Candidate.mistake).where(mine, Candidate.rejected)))
            writers = dict((await session.execute(visible)).all())
            fresh = [offer for offer in offers if offer[0].mistake not in rejected]
            session.add_all(candidate for candidate, _ in fresh)
            await session.flush()
            for candidate, examples in fresh:
                for example in examples:
                    example.candidate_id = candidate.id
                    example.learner_id = writers.get(example.message_id) if example.message_id else None
                    if example.learner_id or not example.message_id:
                        session.add(example)

    async def offers(self, candidate_id: int | None = None) -> list[Offer]:
        """The most frequent first. One whose sentences have all gone is offered no more, but stays rejected."""
        mine = [Candidate.class_id == self.class_id, *([] if candidate_id is None else [Candidate.id == candidate_id])]
        unedited = or_(CandidateExample.message_id.is_(None), Message.text.contains(CandidateExample.sentence))
        shown = select(CandidateExample).join(Candidate).outerjoin(Message).where(*mine, unedited)
        examples = defaultdict(list)
        async with self.database.transaction() as session:
            for example in await session.scalars(shown.order_by(CandidateExample.id)):
                examples[example.candidate_id].append(example)
            found = await session.scalars(select(Candidate).where(*mine).order_by(Candidate.seen.desc(), Candidate.id))
            return [(each, examples[each.id]) for each in found if each.rejected or examples[each.id]]

    async def mark(self, candidate_id: int, rejected: bool) -> None:
        mark = update(Candidate).filter_by(class_id=self.class_id, id=candidate_id).values(rejected=rejected)
        async with self.database.transaction() as session:
            await session.execute(mark)

    async def remove(self, candidate_id: int) -> bool:
        remove = delete(Candidate).filter_by(class_id=self.class_id, id=candidate_id).returning(Candidate.id)
        async with self.database.transaction() as session:
            return await session.scalar(remove) is not None
