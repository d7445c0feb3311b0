package dev.gatebook.domain.directory.factor;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** One user's factors. Backup codes exist only beside another factor, and go with the last one. */
public class FactorSet {
    public static final int MAX_FACTORS = 20;
    public static final Refusal NOT_FOUND = Refusal.notFound("factor_not_found", "There is no such factor.");
    public static final Refusal NONE =
            Refusal.conflict("no_factor", "This account has no second factor. Enrol one first.");

    @AggregateIdentifier
    @Nullable
    FactorSetId id;

    private final Map<FactorId, Factor> factors = new LinkedHashMap<>();
    private final Set<Fingerprint> codes = new HashSet<>();
    private @Nullable Factor backup;

    FactorSet() {}

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void enrol(EnrolFactor command) {
        Factor factor = command.factor();
        if (!factors.isEmpty() && !command.mayAdd()) {
            throw Authentication.NEEDS_SECOND_FACTOR;
        }
        if (factors.values().stream().anyMatch(factor::repeats)) {
            throw Refusal.conflict("factor_exists", "This factor is enrolled already.");
        }
        if (factors.size() >= MAX_FACTORS) {
            throw Refusal.conflict("too_many_factors", "A user can have at most " + MAX_FACTORS + " factors.");
        }
        apply(new FactorEnrolled(
                command.userId(), factor.id(), factor.kind(), new Personal<>(Owner.user(command.userId()), factor)));
    }

    @CommandHandler
    RemovedFactors remove(RemoveFactor command) {
        List<Factor> gone = new ArrayList<>();
        all().filter(factor -> factor.id().equals(command.factorId())).forEach(gone::add);
        if (gone.isEmpty()) {
            throw NOT_FOUND;
        }
        if (factors.keySet().equals(Set.of(command.factorId()))) {
            if (command.oneIsRequired()) {
                throw Refusal.forbidden(
                        "last_factor",
                        "This tenant requires a second factor. Enrol another before you remove this one.");
            }
            Stream.ofNullable(backup).forEach(gone::add);
        }
        gone.forEach(factor -> apply(new FactorRemoved(command.userId(), factor.id(), factor.kind())));
        return new RemovedFactors(gone);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    RemovedFactors reset(ResetFactors command) {
        List<Factor> gone = all().toList();
        apply(new FactorsReset(command.userId(), gone.stream().map(Factor::id).toList()));
        return new RemovedFactors(gone);
    }

    @CommandHandler
    void replace(ReplaceBackupCodes command) {
        if (factors.isEmpty()) {
            throw NONE;
        }
        apply(new BackupCodesRegenerated(
                command.userId(),
                command.factorId(),
                command.codes(),
                command.now(),
                backup == null ? null : backup.id()));
    }

    @CommandHandler
    boolean spend(SpendBackupCode command) {
        if (backup == null || !codes.contains(command.code())) {
            return false;
        }
        apply(new BackupCodeUsed(command.userId(), backup.id(), command.code(), codes.size() - 1));
        return true;
    }

    private Stream<Factor> all() {
        return Stream.concat(factors.values().stream(), Stream.ofNullable(backup));
    }

    @EventSourcingHandler
    void on(FactorEnrolled event) {
        id = new FactorSetId(event.userId());
        Factor factor = event.factor().value();
        if (factor != null) {
            factors.put(event.factorId(), factor);
        }
    }

    @EventSourcingHandler
    void on(FactorRemoved event) {
        factors.remove(event.factorId());
        if (event.kind() == FactorKind.BACKUP_CODES) {
            backup = null;
        }
    }

    @EventSourcingHandler
    void on(FactorsReset event) {
        id = new FactorSetId(event.userId());
        factors.clear();
        backup = null;
    }

    @EventSourcingHandler
    void on(BackupCodesRegenerated event) {
        backup = Factor.ofBackupCodes(event.factorId(), event.generatedAt());
        codes.clear();
        codes.addAll(event.codes());
    }

    @EventSourcingHandler
    void on(BackupCodeUsed event) {
        codes.remove(event.code());
        if (codes.isEmpty()) {
            backup = null;
        }
    }
}
