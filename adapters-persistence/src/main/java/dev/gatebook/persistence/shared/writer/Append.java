package dev.gatebook.persistence.shared.writer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.job.QueuedJob;
import dev.gatebook.persistence.shared.projection.Statements;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything that one request adds to the database. One thread fills it, then hands it to the writer. */
public final class Append {
    record NewEvent(ChainId chain, SymmetricKey chainKey, DomainEvent event, EventBody body) {}

    final ChainId home;
    final Set<ChainId> chains = new HashSet<>();
    final List<ChainId> opened = new ArrayList<>();
    final List<ChainId> closed = new ArrayList<>();
    final List<NewEvent> events = new ArrayList<>();
    final List<Requirement> requirements = new ArrayList<>();
    final List<Consumer<Statements>> changes = new ArrayList<>();
    final List<QueuedJob> jobs = new ArrayList<>();

    /** The streams, names and transient records that this append changes, and those that it depends on. */
    final Set<String> writes = new HashSet<>();

    final Set<String> reads = new HashSet<>();

    /** Completes with the position of the last event, if there is one. */
    final CompletableFuture<Optional<String>> committed = new CompletableFuture<>();

    /** Set by the writer before {@link #committed} completes. */
    @Nullable
    Instant recordedAt;

    /** The home chain chooses the writer. */
    public Append(ChainId home) {
        this.home = home;
    }

    public void open(ChainId chain) {
        chains.add(chain);
        opened.add(chain);
    }

    public void close(ChainId chain) {
        chains.add(chain);
        closed.add(chain);
    }

    public void add(ChainId chain, SymmetricKey chainKey, DomainEvent event, EventBody body) {
        chains.add(chain);
        events.add(new NewEvent(chain, chainKey, event, body));
        if (body.streamId() != null) {
            claim(body.streamId());
        }
        // A tenant's life cycle is on its organization's chain, but preconditions read its state under its own head.
        Subject target = event.target();
        if (target.type() == Subject.Type.TENANT && target.id() != null) {
            chains.add(new TenantId(target.id()));
            writes.add(target.id());
        }
    }

    public void require(Requirement requirement) {
        Precondition precondition = requirement.precondition();
        chains.add(requirement.chain());
        requirements.add(requirement);
        reads.addAll(precondition.subjects());
        if (precondition.claimsSubjects()) {
            writes.addAll(precondition.subjects());
        }
    }

    public void changes(List<String> subjects) {
        writes.addAll(subjects);
    }

    private void claim(String subject) {
        reads.add(subject);
        writes.add(subject);
    }

    public void change(ChainId chain, Consumer<Statements> change) {
        chains.add(chain);
        changes.add(change);
    }

    public void changeRecord(ChainId chain, TransientRecord<?> entry, Consumer<Statements> change) {
        change(chain, change);
        writes.add(entry.key());
    }

    public void enqueue(QueuedJob job) {
        chains.add(job.chain());
        jobs.add(job);
    }

    public Instant recordedAt() {
        return requireNonNull(recordedAt, "a committed event");
    }

    /** What the work read counts first: if that has changed, the work may decide otherwise when it runs again. */
    Optional<RuntimeException> failureAmong(Set<Requirement> failing) {
        return requirements.stream()
                .filter(failing::contains)
                .min(Comparator.comparing(requirement -> requirement.otherwise() != null))
                .map(Requirement::failure);
    }

    boolean isEmpty() {
        return chains.isEmpty();
    }

    public boolean hasEffect() {
        return !events.isEmpty() || !jobs.isEmpty();
    }
}
