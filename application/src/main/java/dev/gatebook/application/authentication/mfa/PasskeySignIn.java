package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.factor.FactorCheck;
import dev.gatebook.application.directory.factor.Passkeys;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A passkey as the first factor. A challenge is signed, not stored, so showing a page writes nothing. It works once. */
@ApplicationService
public final class PasskeySignIn {
    private static final Duration LIFETIME = Duration.ofMinutes(30);
    private static final Pattern CHALLENGE = Pattern.compile("(\\d{1,12})\\.(\\w{22})\\.(\\S+)");

    private final Ledger ledger;
    private final Users users;
    private final Passkeys passkeys;
    private final FactorCheck check;
    private final RateLimits limits;
    private final SignIn signIn;
    private final SecretGenerator secrets;
    private final Clock clock;

    public PasskeySignIn(
            Ledger ledger,
            Users users,
            Passkeys passkeys,
            FactorCheck check,
            RateLimits limits,
            SignIn signIn,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.passkeys = passkeys;
        this.check = check;
        this.limits = limits;
        this.signIn = signIn;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Map<String, Object> options(TenantContext tenant) {
        String body = clock.instant().plus(LIFETIME).getEpochSecond() + "." + secrets.text(22);
        return passkeys.requestOptions(
                Passkeys.RelyingParty.of(tenant), body + "." + FactorCheck.challengeOf(tenant, () -> body), List.of());
    }

    /** A signature cannot be guessed, so a bad one does not count toward the lockout. */
    public Mono<SignInOutcome> attempt(SignInContext signInContext, @Nullable Secret sent) {
        signInContext.requireOffered(Setting.SIGN_IN_PASSKEY);
        Secret credential = Input.required("credential", sent);
        Passkeys.Claimed claimed = passkeys.read(credential);
        Instant expiry = expiryOf(signInContext.tenant(), claimed.challenge());
        String user = claimed.user();
        Mono<Account> account = user != null && Ulid.isId(UserId.PREFIX, user)
                ? users.account(signInContext.tenant().id(), new UserId(user)).contextWrite(Freshness.uncached())
                : Mono.empty();
        return limits.byAddress(signInContext.context(), null)
                .then(account.singleOptional())
                .flatMap(found -> ledger.write(
                        signInContext.context().origin(),
                        transaction -> found.isEmpty()
                                ? new ClaimedIdentity(signInContext, new Identifier(""), null)
                                        .fail(transaction, SignInFailure.INVALID_PASSKEY)
                                : settle(transaction, signInContext, found.get(), claimed, credential, expiry)));
    }

    private SignInOutcome settle(
            LedgerTransaction transaction,
            SignInContext signInContext,
            Account account,
            Passkeys.Claimed claimed,
            Secret credential,
            Instant expiry) {
        ClaimedIdentity claim = ClaimedIdentity.of(signInContext, account);
        TransientRecord<Boolean> used = new TransientRecord<>("passkey_challenge", claimed.challenge(), Boolean.class);
        Factor factor = account.factors().all().stream()
                .filter(each -> each.passkey() != null
                        && each.passkey().verifiesUser()
                        && each.passkey().id().equals(claimed.credentialId()))
                .findFirst()
                .orElse(null);
        if (factor == null
                || transaction.transients().read(used) != null
                || check.ofPasskey(signInContext.tenant(), account, factor, claimed.challenge(), credential)
                                .settle(transaction, null)
                        == null) {
            return claim.fail(transaction, SignInFailure.INVALID_PASSKEY);
        }
        // It outlasts the challenge, for nodes whose clocks differ.
        transaction.transients().put(used, true, expiry.plus(LIFETIME));
        SignInOutcome locked = Lockout.bar(transaction, claim, clock.instant());
        return locked != null
                ? locked
                : signIn.admit(
                        transaction,
                        signInContext,
                        ResourceOwner.plain(account),
                        ProvenFactors.of(Authentication.byPasskey(factor.method(), clock.instant())));
    }

    private Instant expiryOf(TenantContext tenant, String challenge) {
        Matcher parts = CHALLENGE.matcher(challenge);
        if (parts.matches()
                && new Fingerprint(parts.group(3))
                        .matches(new Fingerprint(
                                FactorCheck.challengeOf(tenant, () -> parts.group(1) + "." + parts.group(2))))) {
            Instant expiry = Instant.ofEpochSecond(Long.parseLong(parts.group(1)));
            if (clock.instant().isBefore(expiry)) {
                return expiry;
            }
        }
        throw Challenges.INVALID;
    }
}
