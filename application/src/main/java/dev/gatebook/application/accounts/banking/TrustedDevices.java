package dev.gatebook.application.accounts.banking;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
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
public final class TrustedDevices {
    private static final int MAX_DEVICES = 20;

    /** The device's id is the client's own word, and only a label. */
    public record Device(
            String id,
            @Nullable String deviceId,
            @Nullable String userAgent,
            Instant createdAt,
            Instant trustedUntil) {}

    public record Trust(
            Device device, Fingerprint secret, @Nullable VaultRef password, List<FactorId> factors) {}

    public record Kept(Personal<List<Trust>> trusts) {}

    public record Issued(Device device, Secret trustToken) {}

    private final Ledger ledger;
    private final TransientRecords slots;
    private final Users users;
    private final Mint mint;
    private final Clock clock;

    public TrustedDevices(Ledger ledger, TransientRecords slots, Users users, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.users = users;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<List<Device>> list(RequestContext call) {
        return trusts(call.tenant(), call.caller().requireUser().userId())
                .map(Trust::device)
                .collectList();
    }

    public Mono<Void> revoke(RequestContext call, String id) {
        UserId user = call.caller().requireUser().userId();
        return ledger.run(call.origin(), write -> {
            List<Trust> all = read(write, user);
            if (all.stream().noneMatch(trust -> trust.device().id().equals(id))) {
                throw Refusal.notFound("device_not_found", "There is no such trusted device.");
            }
            keep(
                    write,
                    user,
                    all.stream()
                            .filter(trust -> !trust.device().id().equals(id))
                            .toList());
            write.record(new DeviceTrustChanged(user, id, null));
        });
    }

    Mono<Boolean> trusts(TenantContext tenant, UserId user, @Nullable Fingerprint secret) {
        return secret == null
                ? Mono.just(false)
                : trusts(tenant, user).any(trust -> trust.secret().matches(secret));
    }

    /** Empty where the tenant trusts no device. The oldest makes room. */
    Mono<Issued> trust(RequestContext call, Account account, SessionId session) {
        Duration lifetime = call.tenant().settings().seconds(Setting.MFA_TRUSTED_DEVICE);
        return lifetime.isZero()
                ? Mono.empty()
                : ledger.write(call.origin(), write -> {
                    Secret token = mint.secret("");
                    Fingerprint secret = call.tenant().fingerprints().of(token);
                    SessionBindings.Binding binding = Optional.ofNullable(SessionBindings.trust(write, session, secret)
                                    .binding()
                                    .value())
                            .orElseThrow(() -> SessionBindings.EXPIRED);
                    Instant now = clock.instant();
                    Device device = new Device(
                            mint.id("dev_"), binding.deviceId(), binding.userAgent(), now, now.plus(lifetime));
                    List<Trust> all = read(write, account.id());
                    Trust trust = new Trust(
                            device,
                            secret,
                            account.passwordHash(),
                            account.factors().all().stream()
                                    .filter(factor -> factor.kind() != FactorKind.BACKUP_CODES)
                                    .map(Factor::id)
                                    .toList());
                    keep(
                            write,
                            account.id(),
                            Stream.concat(
                                            all.stream().skip(Math.max(0, all.size() + 1 - MAX_DEVICES)),
                                            Stream.of(trust))
                                    .toList());
                    write.record(new DeviceTrustChanged(account.id(), device.id(), device.trustedUntil()));
                    return new Issued(device, token);
                });
    }

    private Flux<Trust> trusts(TenantContext tenant, UserId user) {
        return users.require(tenant.id(), user)
                .flatMapMany(account -> slots.peek(tenant.id(), slot(user))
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

    private static List<Trust> read(LedgerTransaction write, UserId user) {
        return Optional.ofNullable(write.read(slot(user)))
                .map(kept -> kept.trusts().value())
                .orElse(List.of());
    }

    private void keep(LedgerTransaction write, UserId user, List<Trust> trusts) {
        write.put(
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
