package dev.gatebook.application.authentication.trust;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.authentication.trust.DeviceTrusts;
import dev.gatebook.domain.authentication.trust.TrustedDevice;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A device is trusted by a secret that it was given after a second factor. */
@ApplicationService
public final class TrustedDevices {
    public record Issued(TrustedDevice device, Secret trustToken) {}

    private final Ledger ledger;
    private final StoredTrusts stored;
    private final TransientRecords transientRecords;
    private final Users users;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    TrustedDevices(
            Ledger ledger,
            StoredTrusts stored,
            TransientRecords transientRecords,
            Users users,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.stored = stored;
        this.transientRecords = transientRecords;
        this.users = users;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<List<TrustedDevice>> list(RequestContext context) {
        return valid(context.tenant(), context.caller().requireUser().userId())
                .map(DeviceTrust::device)
                .collectList();
    }

    public Mono<Void> revoke(RequestContext context, String id) {
        UserId user = context.caller().requireUser().userId();
        return ledger.run(
                context.origin(),
                transaction -> change(transaction, context.tenantId(), user, trusts -> trusts.revoke(id)));
    }

    public Mono<Boolean> trusts(TenantContext tenant, UserId user, @Nullable Fingerprint secret) {
        return secret == null
                ? Mono.just(false)
                : valid(tenant, user).any(trust -> trust.secret().matches(secret));
    }

    /** Empty where the tenant trusts no device. */
    public Mono<Issued> trust(RequestContext context, Account account, SessionId session) {
        Duration lifetime = lifetimeIn(context.tenant());
        if (lifetime.isZero()) {
            return Mono.empty();
        }
        return ledger.write(context.origin(), transaction -> {
            Secret token = secrets.secret("");
            Fingerprint secret = context.tenant().fingerprints().of(token);
            SessionBindings.Binding binding = Optional.ofNullable(SessionBindings.trust(transaction, session, secret)
                            .binding()
                            .value())
                    .orElseThrow(() -> SessionBindings.EXPIRED);
            Instant now = clock.instant();
            TrustedDevice device = new TrustedDevice(
                    ids.next("dev_"), binding.deviceId(), binding.userAgent(), now, now.plus(lifetime));
            change(
                    transaction,
                    context.tenantId(),
                    account.id(),
                    trusts -> trusts.trust(
                            device,
                            secret,
                            account.passwordHash(),
                            account.factors().all()));
            return new Issued(device, token);
        });
    }

    private void change(
            LedgerTransaction transaction,
            TenantId tenant,
            UserId user,
            Function<DeviceTrusts, DeviceTrustChanged> decision) {
        List<DeviceTrust> found = transaction.await(stored.of(tenant, user));
        transaction.dependOn(StoredTrusts.Unchanged.since(user, found));
        // A row written after the user's erasure would outlast it.
        transaction.require(new UserPrecondition.Exists(user), User.NOT_FOUND);
        DeviceTrustChanged event = decision.apply(joined(user, Format1Trusts.read(transaction, user), found));
        Format1Trusts.forget(transaction, user, event.ended());
        transaction.record(event);
    }

    private Flux<DeviceTrust> valid(TenantContext tenant, UserId user) {
        Mono<List<DeviceTrust>> earlier = transientRecords
                .peek(tenant.id(), Format1Trusts.recordOf(user))
                .map(Format1Trusts.StoredTrustList::known)
                .defaultIfEmpty(List.of());
        return Mono.zip(users.require(tenant.id(), user), earlier, stored.of(tenant.id(), user))
                .flatMapIterable(found -> joined(user, found.getT2(), found.getT3())
                        .valid(
                                found.getT1().passwordHash(),
                                found.getT1().factors().all(),
                                lifetimeIn(tenant),
                                clock.instant()));
    }

    private static Duration lifetimeIn(TenantContext tenant) {
        return tenant.settings().seconds(Setting.MFA_TRUSTED_DEVICE);
    }

    private static DeviceTrusts joined(UserId user, List<DeviceTrust> earlier, List<DeviceTrust> later) {
        return new DeviceTrusts(
                user, Stream.concat(earlier.stream(), later.stream()).toList());
    }
}
