package dev.gatebook.application.accounts.account;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.LegacyUserStore;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.Hooks;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.protection.limit.Counters;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Runs the flow {@code user_lookup}. A name moves in once, so neither a deletion nor a new address brings the old password back. */
@ApplicationService
final class UserLookup implements LegacyUserStore {

    private static final Instant FOR_GOOD = Instant.parse("9999-01-01T00:00:00Z");

    private final Ledger ledger;
    private final Flows flows;
    private final Hooks hooks;
    private final PhoneNumbers phones;
    private final PasswordHasher hasher;
    private final IdGenerator ids;
    private final Clock clock;
    private final Counters counters;

    UserLookup(
            Ledger ledger,
            Flows flows,
            Hooks hooks,
            PhoneNumbers phones,
            PasswordHasher hasher,
            IdGenerator ids,
            Clock clock,
            Counters counters) {
        this.ledger = ledger;
        this.flows = flows;
        this.hooks = hooks;
        this.phones = phones;
        this.hasher = hasher;
        this.ids = ids;
        this.clock = clock;
        this.counters = counters;
    }

    /** The older store is no longer asked about these names. Only their keyed hashes are kept. */
    static void close(LedgerTransaction transaction, TenantContext tenant, List<Identifier> names) {
        if (PublishedFlows.runs(tenant, FlowSlot.USER_LOOKUP)) {
            names.forEach(name -> transaction.transients().put(closed(tenant, name), true, FOR_GOOD));
        }
    }

    @Override
    public Mono<Void> migrate(SignInContext signInContext, Identifier name, Secret password) {
        TenantContext tenant = signInContext.tenant();
        UserId id = new UserId(ids.next(UserId.PREFIX));
        ActionContext actionContext = new ActionContext(
                FlowSlot.USER_LOOKUP,
                signInContext.context(),
                signInContext.surface(),
                signInContext.client(),
                null,
                name,
                null,
                Map.of("identifier", name.value(), "password", password.value()),
                Set.of());
        Mono<Void> asking = ledger.run(signInContext.context().origin(), transaction -> {
            if (transaction.transients().read(closed(tenant, name)) != null
                    || Lockout.FIRST_STEP.holds(
                            transaction, new ClaimedIdentity(signInContext, name, null), clock.instant())) {
                return;
            }
            FlowResult run = flows.run(transaction, actionContext);
            UserRegistration.Draft found = draftOf(transaction, tenant, run, id, name);
            run.requirePassed(transaction, null);
            if (found == null) {
                run.record(transaction, null);
                return;
            }
            Secret hash = transaction.externalCall(id, () -> hasher.hash(password));
            UserRegistration.add(
                    transaction.as(Actor.SYSTEM), tenant, List.of(found.withHash(hash)), UserSource.LOOKUP);
            close(transaction, tenant, found.profile().identifiers());
            run.record(transaction, id);
        });
        // The lockout moves only once an attempt has failed, so attempts that come together are counted before the
        // store is asked.
        return counters.add(
                        tenant.id(),
                        tenant.fingerprints().of(new Secret("lookups " + name.value())),
                        tenant.settings().seconds(Setting.LOCKOUT_WINDOW))
                .filter(count -> count.value() <= tenant.settings().number(Setting.LOCKOUT_MAX_ATTEMPTS))
                .flatMap(count -> asking);
    }

    private UserRegistration.@Nullable Draft draftOf(
            LedgerTransaction transaction, TenantContext tenant, FlowResult run, UserId id, Identifier name) {
        Map<String, Object> fields = run.user();
        if (fields == null || run.refusal() != null) {
            return null;
        }
        UserRegistration.Draft draft;
        try {
            draft = UserRegistration.Draft.of(id, hooks.userOf(fields).normal(tenant, phones), tenant);
        } catch (Refusal unusable) {
            run.spoilLast("The user cannot be made: " + unusable.getMessage());
            return null;
        }
        if (!draft.profile().identifiers().contains(name)) {
            run.spoilLast("The user does not have the identifier that was asked about.");
            return null;
        }
        return draft.profile().identifiers().stream()
                        .allMatch(each -> transaction.transients().read(closed(tenant, each)) == null)
                ? draft
                : null;
    }

    private static TransientRecord<Boolean> closed(TenantContext tenant, Identifier name) {
        return new TransientRecord<>(
                "moved_in",
                tenant.fingerprints().of(new Secret("moved in " + name.value())).value(),
                Boolean.class);
    }
}
