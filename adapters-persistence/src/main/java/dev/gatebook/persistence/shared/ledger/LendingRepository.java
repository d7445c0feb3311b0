package dev.gatebook.persistence.shared.ledger;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EventStore;

/**
 * A repository whose cache lends each aggregate to one write at a time, and gets it back only once that write is on
 * disk. A parallel write loads its own copy, and the stream's version decides between them, so nothing is locked.
 */
final class LendingRepository<T> extends EventSourcingRepository<T> {
    private final Cache<String, EventSourcedAggregate<T>> idle =
            Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

    LendingRepository(Class<T> type, EventStore store) {
        super(EventSourcingRepository.builder(type).eventStore(store).lockFactory(NullLockFactory.INSTANCE));
    }

    @Override
    protected EventSourcedAggregate<T> doLoadWithLock(String id, Long expectedVersion) {
        DraftTransaction transaction = DraftTransaction.current();
        String key = transaction.chain().value() + "/" + id;
        EventSourcedAggregate<T> cached =
                transaction.draft().mayUseCache ? idle.asMap().remove(key) : null;
        EventSourcedAggregate<T> aggregate = cached != null ? cached : super.doLoadWithLock(id, expectedVersion);
        transaction
                .draft()
                .loans
                .add(new Draft.LoadedAggregate(
                        aggregate, aggregate.version(), cached != null, () -> idle.put(key, aggregate)));
        return aggregate;
    }
}
