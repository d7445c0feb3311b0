package dev.gatebook.rest.inbound.accounts.banking;

import dev.gatebook.application.accounts.banking.BankSignIn;
import dev.gatebook.application.accounts.banking.BankStepUp;
import dev.gatebook.application.accounts.banking.SensitiveOperations;
import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v2.1")
class BankCustomerController {
    private enum Method implements Choice {
        TOTP(FactorKind.TOTP),
        SMS(FactorKind.SMS),
        EMAIL(FactorKind.EMAIL_OTP);

        private final FactorKind kind;

        Method(FactorKind kind) {
            this.kind = kind;
        }

        @Override
        public String value() {
            return name();
        }
    }

    record Holder(
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable Email email,
            @Nullable Phone phoneNumber,
            @Nullable Object nationality)
            implements CamelCase {}

    record Security(
            boolean twoFactorEnabled,
            List<String> twoFactorMethods,
            @Nullable String preferredMethod) implements CamelCase {}

    record Activity(@Nullable Instant lastLoginAt, Instant currentSessionStart, long loginCount) implements CamelCase {}

    /** What only the bank knows comes from the user's app_metadata. */
    record BankProfile(
            String customerId,
            Holder profile,
            String status,
            @Nullable Object verificationStatus,
            @Nullable Object riskLevel,
            @Nullable Object category,
            @Nullable Object walletInfo,
            Security security,
            Activity sessionInfo)
            implements CamelCase {}

    record SensitiveOperation(@Nullable String operation) {}

    record Clearing(
            String status,
            UserId userId,
            boolean sessionElevated,
            @Nullable Instant elevatedUntil,
            boolean trustedDevice)
            implements CamelCase {}

    record CodeWanted(
            @Nullable Secret verificationId, @Nullable String method) implements CamelCase {}

    record CodeAwaited(@Nullable Secret verificationId, String method, String status, Instant expiresAt)
            implements CamelCase {}

    record CodeGiven(
            @Nullable Secret verificationId,
            @Nullable Secret code,
            @Nullable Boolean trustDevice) implements CamelCase {}

    record NewTrust(String id, @Nullable String deviceId, Instant trustedUntil, Secret trustToken)
            implements CamelCase {}

    record CodeAccepted(
            String status,
            boolean sessionElevated,
            Instant elevatedUntil,
            @Nullable NewTrust trustedDevice,
            String canProceedWith)
            implements CamelCase {}

    private final BankSignIn signIn;
    private final SensitiveOperations sensitiveOperations;
    private final BankStepUp stepUp;

    BankCustomerController(BankSignIn signIn, SensitiveOperations sensitiveOperations, BankStepUp stepUp) {
        this.stepUp = stepUp;
        this.signIn = signIn;
        this.sensitiveOperations = sensitiveOperations;
    }

    @RequiresScope("me:read")
    @GetMapping("/customer/profile")
    Mono<One<BankProfile>> readBankProfile(RequestContext context) {
        return signIn.overview(context).map(overview -> {
            Account account = overview.account();
            Profile profile = account.profile();
            Map<String, Object> bank = profile.appMetadata();
            List<String> methods = Arrays.stream(Method.values())
                    .filter(method -> account.factors().all().stream().anyMatch(factor -> factor.kind() == method.kind))
                    .map(Method::value)
                    .toList();
            return new One<>(new BankProfile(
                    ActingRoles.customerIdOf(account),
                    new Holder(
                            profile.givenName(),
                            profile.familyName(),
                            profile.email(),
                            profile.phone(),
                            bank.get("nationality")),
                    account.state().name(),
                    bank.get("verificationStatus"),
                    bank.get("riskLevel"),
                    bank.get("category"),
                    bank.get("walletInfo"),
                    new Security(account.hasFactor(), methods, methods.isEmpty() ? null : methods.get(0)),
                    new Activity(overview.lastLoginAt(), overview.sessionStart(), overview.loginCount())));
        });
    }

    /** A yes holds only for its moment, so it is never replayed. */
    @RequiresScope({"sessions:read", "sessions:write"})
    @GivesTokens
    @PostMapping("/auth/2fa/require")
    Mono<One<Clearing>> requireSecondFactor(RequestContext context, @RequestBody SensitiveOperation body) {
        return sensitiveOperations
                .require(context, BankingSurface.POLICY, body.operation())
                .map(cleared -> new One<>(new Clearing(
                        "ALLOWED",
                        cleared.userId(),
                        cleared.elevatedUntil() != null,
                        cleared.elevatedUntil(),
                        cleared.elevatedUntil() == null)));
    }

    @RequiresScope("me:write")
    @PostMapping("/auth/2fa/send")
    Mono<One<CodeAwaited>> sendBankCode(RequestContext context, @RequestBody CodeWanted body) {
        Method method = Choice.parse(Method.class, "method", body.method());
        return stepUp.send(context, BankingSurface.POLICY, body.verificationId(), method.kind)
                .map(prompt -> new One<>(
                        new CodeAwaited(body.verificationId(), method.value(), "AWAITING_CODE", prompt.expiresAt())));
    }

    @RequiresScope("me:write")
    @GivesTokens
    @PostMapping("/auth/2fa/verify")
    Mono<One<CodeAccepted>> verifyBankCode(RequestContext context, @RequestBody CodeGiven body) {
        return stepUp.verify(
                        context,
                        BankingSurface.POLICY,
                        body.verificationId(),
                        body.code(),
                        Boolean.TRUE.equals(body.trustDevice()))
                .map(elevated -> {
                    TrustedDevices.Issued issued = elevated.trusted();
                    return new One<>(new CodeAccepted(
                            "VERIFIED",
                            true,
                            elevated.until(),
                            issued == null
                                    ? null
                                    : new NewTrust(
                                            issued.device().id(),
                                            issued.device().deviceId(),
                                            issued.device().trustedUntil(),
                                            issued.trustToken()),
                            "ORIGINAL_OPERATION"));
                });
    }
}
