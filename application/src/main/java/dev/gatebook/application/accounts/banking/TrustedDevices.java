package dev.gatebook.application.accounts.banking;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.DeviceTrustChanged;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A device is trusted by a secret that it was given after a second factor. That ends with its time, the password, or any factor of then. */
@ApplicationService
public final class TrustedDevices {
    private static final int MAX_DEVICES = 20;

    /** The device's id is the client's own word, and only a label. */
    public record Device(
            @StoredAs("id") String id,
            @StoredAs("device_id") @Nullable String deviceId,
            @StoredAs("user_agent") @Nullable String userAgent,
            @StoredAs("created_at") Instant createdAt,
            @StoredAs("trusted_until") Instant trustedUntil) {}

    public record Trust(
            @StoredAs("device") Device device,
            @StoredAs("secret") Fingerprint secret,
            @StoredAs("password") @Nullable VaultRef password,
            @StoredAs("factors") List<FactorId> factors) {}

    public record Kept(@StoredAs("trusts") Personal<List<Trust>> trusts) {}

    public record Issued(Device device, Secret trustToken) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Users users;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public TrustedDevices(
            Ledger ledger,
            TransientRecords transientRecords,
            Users users,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.users = users;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<List<Device>> list(RequestContext context) {
        return trusts(context.tenant(), context.caller().requireUser().userId())
                .map(Trust::device)
                .collectList();
    }

    public Mono<Void> revoke(RequestContext context, String id) {
        UserId user = context.caller().requireUser().userId();
        return ledger.run(context.origin(), transaction -> {
            List<Trust> all = read(transaction, user);
            if (all.stream().noneMatch(trust -> trust.device().id().equals(id))) {
                throw Refusal.notFound("device_not_found", "There is no such trusted device.");
            }
            keep(
                    transaction,
                    user,
                    all.stream()
                            .filter(trust -> !trust.device().id().equals(id))
                            .toList());
            transaction.record(new DeviceTrustChanged(user, id, null));
        });
    }

    Mono<Boolean> trusts(TenantContext tenant, UserId user, @Nullable Fingerprint secret) {
        return secret == null
                ? Mono.just(false)
                : trusts(tenant, user).any(trust -> trust.secret().matches(secret));
    }

    /** Empty where the tenant trusts no device. The oldest makes room. */
    Mono<Issued> trust(RequestContext context, Account account, SessionId session) {
        Duration lifetime = context.tenant().settings().seconds(Setting.MFA_TRUSTED_DEVICE);
        return lifetime.isZero()
                ? Mono.empty()
                : ledger.write(context.origin(), transaction -> {
                    Secret token = secrets.secret("");
                    Fingerprint secret = context.tenant().fingerprints().of(token);
                    SessionBindings.Binding binding = Optional.ofNullable(
                                    SessionBindings.trust(transaction, session, secret)
                                            .binding()
                                            .value())
                            .orElseThrow(() -> SessionBindings.EXPIRED);
                    Instant now = clock.instant();
                    Device device = new Device(
                            ids.next("dev_"), binding.deviceId(), binding.userAgent(), now, now.plus(lifetime));
                    List<Trust> all = read(transaction, account.id());
                    Trust trust = new Trust(
                            device,
                            secret,
                            account.passwordHash(),
                            account.factors().all().stream()
                                    .filter(factor -> factor.kind() != FactorKind.BACKUP_CODES)
                                    .map(Factor::id)
                                    .toList());
                    keep(
                            transaction,
                            account.id(),
                            Stream.concat(
                                            all.stream().skip(Math.max(0, all.size() + 1 - MAX_DEVICES)),
                                            Stream.of(trust))
                                    .toList());
                    transaction.record(new DeviceTrustChanged(account.id(), device.id(), device.trustedUntil()));
                    return new Issued(device, token);
                });
    }

    private Flux<Trust> trusts(TenantContext tenant, UserId user) {
        return users.require(tenant.id(), user)
                .flatMapMany(account -> transientRecords
                        .peek(tenant.id(), slot(user))
                        .mapNotNull(kept -> kept.trusts().value())
                        .flatMapIterable(all -> all)
                        .filter(trust -> clock.instant().isBefore(trust.device().trustedUntil())
                                && clock.instant()
                                        .isBefore(trust.device()
                                                .createdAt()
                                                .plus(tenant.settings().seconds(Setting.MFA_TRUSTED_DEVICE)))
                                && Objects.equals(trust.password(), account.passwordHash())
                                && account.factors().all().stream()
                                        .map(Factor::id)
                                        .toList()
                                        .containsAll(trust.factors())));
    }

    private static List<Trust> read(LedgerTransaction transaction, UserId user) {
        return Optional.ofNullable(transaction.transients().read(slot(user)))
                .map(kept -> kept.trusts().value())
                .orElse(List.of());
    }

    private void keep(LedgerTransaction transaction, UserId user, List<Trust> trusts) {
        transaction
                .transients()
                .put(
                        slot(user),
                        new Kept(new Personal<>(Owner.user(user), trusts)),
                        trusts.stream()
                                .map(trust -> trust.device().trustedUntil())
                                .max(Comparator.naturalOrder())
                                .orElse(clock.instant()));
    }

    private static TransientRecord<Kept> slot(UserId user) {
        return new TransientRecord<>("trusted_devices", user.value(), Kept.class);
    }
}
