package dev.gatebook.application.directory.user;

import dev.gatebook.application.directory.membership.InMemoryBundles;
import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.domain.directory.factor.BackupCodeUsed;
import dev.gatebook.domain.directory.factor.BackupCodesRegenerated;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorEnrolled;
import dev.gatebook.domain.directory.factor.FactorEvent;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorRemoved;
import dev.gatebook.domain.directory.factor.FactorsReset;
import dev.gatebook.domain.directory.user.ContactClaimed;
import dev.gatebook.domain.directory.user.EmailChangeCompleted;
import dev.gatebook.domain.directory.user.EmailVerified;
import dev.gatebook.domain.directory.user.HoldPlaced;
import dev.gatebook.domain.directory.user.HoldReleased;
import dev.gatebook.domain.directory.user.OperatorGranted;
import dev.gatebook.domain.directory.user.PasswordEvent;
import dev.gatebook.domain.directory.user.PasswordRemoved;
import dev.gatebook.domain.directory.user.PasswordResetForced;
import dev.gatebook.domain.directory.user.PhoneVerified;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserEnabled;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.UserUpdated;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Users, folded from the events on each read, and what their preconditions mean. */
public final class InMemoryUsers implements Users {
    private final InMemoryLedger ledger;
    private final InMemoryBundles bundles;

    public InMemoryUsers(InMemoryLedger ledger, InMemoryBundles bundles) {
        this.ledger = ledger;
        this.bundles = bundles;
        define(UserPrecondition.Exists.class, false, (user, wanted) -> true);
        define(UserPrecondition.TakesTurn.class, false, (user, wanted) -> true);
        define(UserPrecondition.Active.class, false, (user, wanted) -> user.state == UserState.ACTIVE);
        define(UserPrecondition.PasswordIs.class, false, (user, wanted) -> user.hashes.indexOf(wanted.hash()) == 0);
        define(UserPrecondition.NoResetDemanded.class, true, (user, wanted) -> !user.mustReset);
        define(
                UserPrecondition.HoldsContact.class,
                false,
                (user, wanted) -> Stream.<Value>of(user.profile.email(), user.profile.phone())
                        .map(Value::textOf)
                        .anyMatch(wanted.contact().value()::equals));
        define(UserPrecondition.HasNoFactor.class, true, (user, wanted) -> user.factors.isEmpty());
        define(UserPrecondition.HasFactor.class, false, (user, wanted) -> user.factors.containsKey(wanted.factor()));
        for (Class<? extends IdentifierFree> kind :
                List.of(IdentifierFree.OfEmail.class, IdentifierFree.OfPhone.class, IdentifierFree.OfUsername.class)) {
            ledger.define(
                    kind, (chain, wanted) -> named(chain, wanted.identifier()).isEmpty());
        }
        ledger.define(WithinQuota.OfUsers.class, (chain, wanted) -> fold(chain).size() <= wanted.atMost());
    }

    @Override
    public Mono<Account> account(TenantId tenant, UserId id) {
        return Mono.fromSupplier(() -> fold(tenant).get(id)).map(row -> row.account(bundles.of(tenant, id)));
    }

    @Override
    public Mono<Account> accountNamed(TenantId tenant, Identifier identifier) {
        return Mono.defer(() -> Mono.justOrEmpty(named(tenant, identifier))).flatMap(row -> account(tenant, row.id));
    }

    /** It leaves out the user's roles, groups and activity. */
    @Override
    public Mono<UserView> find(TenantId tenant, UserId id) {
        return Mono.fromSupplier(() -> fold(tenant).get(id)).map(Row::view);
    }

    @Override
    public Mono<Boolean> wasDeleted(TenantId tenant, UserId id) {
        return Mono.fromSupplier(() -> ledger.events(tenant, UserDeleted.class).stream()
                .anyMatch(event -> event.userId().equals(id)));
    }

    @Override
    public Mono<Page<UserView>> list(TenantId tenant, UserFilter filter, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<ConsentChoices> consents(TenantId tenant, UserId id) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Flux<TenantId> centralTenantsOf(Identifier identifier) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<Identifier>> taken(TenantId tenant, List<Identifier> names) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private <P extends UserPrecondition> void define(Class<P> type, boolean withoutUser, BiPredicate<Row, P> holds) {
        ledger.define(type, (chain, wanted) -> {
            Row user = fold(chain).get(wanted.user());
            return user == null ? withoutUser : holds.test(user, wanted);
        });
    }

    private Optional<Row> named(ChainId chain, Identifier name) {
        return fold(chain).values().stream()
                .filter(row -> row.profile.identifiers().contains(name))
                .findFirst();
    }

    private Map<UserId, Row> fold(ChainId chain) {
        Map<UserId, Row> users = new HashMap<>();
        for (InMemoryLedger.Entry entry : ledger.entries(chain)) {
            if (entry.event() instanceof UserCreated event) {
                users.put(event.userId(), new Row(event, entry.at()));
            } else if (entry.event() instanceof UserDeleted event) {
                users.remove(event.userId());
            } else if (entry.event() instanceof UserEvent event && users.containsKey(event.userId())) {
                users.get(event.userId()).apply(event, entry.at());
            }
        }
        return users;
    }

    private static final class Row {
        final UserId id;
        final Instant createdAt;
        final Map<FactorId, Factor> factors = new LinkedHashMap<>();
        final List<String> holds = new ArrayList<>();
        Profile profile;
        UserState state;
        VerifiedContacts verified;
        List<VaultRef> hashes;
        Instant passwordSetAt;
        boolean mustReset;
        boolean ownClaims;
        boolean mustEnrol;
        boolean operator;
        int backupCodesLeft;

        Row(UserCreated event, Instant at) {
            id = event.userId();
            createdAt = at;
            become(event.profile(), new VerifiedContacts(event.emailVerified(), event.phoneVerified()));
            state = event.state();
            setPassword(Stream.ofNullable(event.passwordHash()).toList(), event.passwordMustBeReset(), at);
            ownClaims = event.source() == UserSource.SIGN_UP || event.source() == UserSource.FEDERATION;
        }

        void apply(UserEvent any, Instant at) {
            if (any instanceof UserUpdated event) {
                become(event.after(), event.verifiedAfter());
            } else if (any instanceof EmailChangeCompleted event) {
                become(event.after(), new VerifiedContacts(true, verified.phone()));
            } else if (any instanceof EmailVerified) {
                verified = new VerifiedContacts(true, verified.phone());
            } else if (any instanceof PhoneVerified) {
                verified = new VerifiedContacts(verified.email(), true);
            } else if (any instanceof ContactClaimed) {
                ownClaims = true;
            } else if (any instanceof UserDisabled || any instanceof UserEnabled) {
                state = any instanceof UserEnabled ? UserState.ACTIVE : UserState.DISABLED;
            } else if (any instanceof PasswordEvent event) {
                setPassword(event.hashes(), event.temporary(), at);
            } else if (any instanceof PasswordRemoved) {
                setPassword(List.of(), false, at);
            } else if (any instanceof PasswordResetForced event) {
                mustReset = event.required();
            } else if (any instanceof HoldPlaced event) {
                holds.add(event.name());
            } else if (any instanceof HoldReleased event) {
                holds.remove(event.name());
            } else if (any instanceof OperatorGranted) {
                operator = true;
            } else if (any instanceof FactorEvent event) {
                changeFactors(event);
            }
        }

        private void changeFactors(FactorEvent any) {
            if (any instanceof FactorEnrolled event && event.factor().value() != null) {
                factors.put(event.factorId(), event.factor().value());
                mustEnrol = false;
            } else if (any instanceof FactorRemoved event) {
                factors.remove(event.factorId());
            } else if (any instanceof FactorsReset) {
                factors.clear();
                mustEnrol = true;
            } else if (any instanceof BackupCodesRegenerated event) {
                factors.remove(event.replaces());
                factors.put(event.factorId(), Factor.ofBackupCodes(event.factorId(), event.generatedAt()));
                backupCodesLeft = event.codes().size();
            } else if (any instanceof BackupCodeUsed event) {
                backupCodesLeft = event.remaining();
                if (backupCodesLeft == 0) {
                    factors.remove(event.factorId());
                }
            }
        }

        private void become(Personal<Profile> next, VerifiedContacts contacts) {
            profile = Objects.requireNonNullElse(next.value(), Profile.EMPTY);
            verified = contacts;
        }

        private void setPassword(List<VaultRef> next, boolean temporary, Instant at) {
            hashes = next;
            mustReset = temporary;
            passwordSetAt = at;
        }

        Account account(List<BundleId> held) {
            return new Account(
                    id,
                    state,
                    profile,
                    verified.email(),
                    verified.phone(),
                    ownClaims,
                    hashes.isEmpty() ? null : new Account.Password(hashes, mustReset, passwordSetAt),
                    new Account.Factors(List.copyOf(factors.values()), backupCodesLeft, mustEnrol),
                    held,
                    operator,
                    createdAt);
        }

        UserView view() {
            return new UserView(
                    id,
                    profile,
                    new UserView.Status(
                            verified.email(),
                            verified.phone(),
                            state,
                            mustReset,
                            account(List.of()).factors().counts(),
                            holds),
                    new UserView.Access(List.of(), List.of(), List.of()),
                    new UserView.Times(createdAt, createdAt, null));
        }
    }
}
