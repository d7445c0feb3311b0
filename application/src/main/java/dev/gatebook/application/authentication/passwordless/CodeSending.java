package dev.gatebook.application.authentication.passwordless;

import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.PasswordlessRequested;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Starts a sign-in by one-time code, and sends its codes again. The hosted page never tells whether an account exists. */
@ApplicationService
public final class CodeSending {
    /** The time for a resend is in epoch seconds. */
    public record Status(
            Secret state,
            int tries,
            int retriesLeft,
            int resends,
            int resendsLeft,
            long resendAfter,
            @Nullable Boolean isNewUser) {}

    private final Ledger ledger;
    private final SignInContexts signInContexts;
    private final OpenCodeSignIns flows;
    private final PhoneNumbers phones;
    private final CodeMessages codes;
    private final RateLimits limits;
    private final SecretGenerator secrets;
    private final Clock clock;
    private final Captchas captchas;

    public CodeSending(
            Ledger ledger,
            SignInContexts signInContexts,
            OpenCodeSignIns flows,
            PhoneNumbers phones,
            CodeMessages codes,
            RateLimits limits,
            SecretGenerator secrets,
            Clock clock,
            Captchas captchas) {
        this.ledger = ledger;
        this.signInContexts = signInContexts;
        this.flows = flows;
        this.phones = phones;
        this.codes = codes;
        this.limits = limits;
        this.secrets = secrets;
        this.clock = clock;
        this.captchas = captchas;
    }

    public Mono<Status> order(RequestContext sent, SurfacePolicy policy, OneTimeCodeRequest order) {
        RequestContext context = sent.withCaptcha(order.captchaToken());
        if (order.state() != null && !order.state().value().isEmpty()) {
            return flows.ofClient(context, policy, order.state()).flatMap(this::again);
        }
        List<CodeSignInState.Contact> contacts = order.checkedContacts(context.tenant(), phones);
        return signInContexts
                .ofClient(context, policy, order.clientId())
                .flatMap(signInContext -> start(
                        signInContext.withOptions(
                                order.options(signInContext.client().config())),
                        order.intent(),
                        contacts));
    }

    public Mono<Status> startHosted(SignInContext signInContext, @Nullable String typed) {
        signInContext.requireOffered(Setting.SIGN_IN_CODE);
        ContactChannel channel =
                Input.line("email", typed, 320).matches("[^@\\p{L}]+") ? ContactChannel.SMS : ContactChannel.EMAIL;
        return start(
                signInContext,
                CodeSignInState.Intent.SIGNIN,
                List.of(new CodeSignInState.Contact(
                        phones.contact(signInContext.tenant(), channel, "email", typed), CodeTemplate.DEFAULT)));
    }

    public Mono<Status> resendHosted(SignInContext signInContext, Secret state) {
        return flows.ofPage(signInContext, state).flatMap(this::again);
    }

    private Mono<Status> start(
            SignInContext signInContext, CodeSignInState.Intent intent, List<CodeSignInState.Contact> contacts) {
        TenantContext tenant = signInContext.tenant();
        return limits.byAddress(signInContext.context(), contacts.get(0).address())
                .then(captchas.demand(signInContext.context(), contacts.get(0).address()))
                .then(flows.accountsOf(tenant, contacts))
                .flatMap(addressees -> {
                    // One contact that fits is enough to sign in, and one account is enough to stop a sign-up.
                    Refusal objection = intent.objection(
                            tenant, addressees.stream().anyMatch(addressee -> addressee.account() != null));
                    if (objection != null && !hidesAccounts(signInContext)) {
                        throw objection;
                    }
                    CodeSignInState flow = new CodeSignInState(
                            signInContext.surface(),
                            signInContext.client().id(),
                            new Personal<>(
                                    addressees.get(0).claim(signInContext).owner(), signInContext.options()),
                            intent,
                            List.of(),
                            CodeBudget.FRESH,
                            clock.instant().plus(tenant.settings().seconds(Setting.OTP_TTL)));
                    return send(
                            new OpenCodeSignIns.OpenSignIn(secrets.secret(""), flow, signInContext, addressees),
                            transaction -> flow);
                });
    }

    /** Asking too soon uses up none of the contact's messages. Asking too often ends the flow. */
    private Mono<Status> again(OpenCodeSignIns.OpenSignIn open) {
        return limits.byAddress(open.signInContext().context(), null)
                .then(Mono.fromSupplier(() -> open.flow()
                        .budget()
                        .afterSending(open.signInContext().tenant().settings(), clock.instant())))
                .then(send(open, open::reread))
                .onErrorResume(
                        CodeBudget.NO_MORE_SENDINGS::equals,
                        refusal -> ledger.run(
                                        open.signInContext().context().origin(),
                                        transaction -> transaction.transients().remove(open.entry()))
                                .then(Mono.error(refusal)));
    }

    private Mono<Status> send(OpenCodeSignIns.OpenSignIn open, Function<LedgerTransaction, CodeSignInState> current) {
        SignInContext signInContext = open.signInContext();
        Settings settings = signInContext.tenant().settings();
        Mono<Status> work = ledger.write(signInContext.context().origin(), transaction -> {
                    SignInOutcome.Failed blocked = open.blocked(transaction, clock.instant());
                    if (blocked != null) {
                        return Mono.<Status>error(
                                CodeSignIn.named(signInContext, blocked).refusal());
                    }
                    CodeSignInState flow = current.apply(transaction);
                    CodeBudget used = flow.budget().afterSending(settings, clock.instant());
                    Set<Secret> taken = new HashSet<>();
                    transaction
                            .transients()
                            .put(
                                    open.entry(),
                                    flow.after(
                                            open.addressees().stream()
                                                    .map(addressee -> target(transaction, open, addressee, taken))
                                                    .toList(),
                                            used),
                                    flow.expiresAt());
                    return Mono.just(new Status(
                            open.state(),
                            used.tries(),
                            used.triesLeft(settings),
                            used.resends(),
                            used.resendsLeft(settings),
                            used.resendAfter(),
                            hidesAccounts(signInContext)
                                    ? null
                                    : open.addressees().stream().allMatch(addressee -> addressee.account() == null)));
                })
                .flatMap(Function.identity());
        return Flux.fromIterable(open.addressees())
                .filter(addressee ->
                        testCode(signInContext.tenant(), addressee.contact().address()) == null)
                .concatMap(addressee -> limits.message(
                        signInContext.context(), addressee.contact().address()))
                .then(hidesAccounts(signInContext) ? Links.inSteadyTime(work) : work);
    }

    /** Nothing goes to a contact that could get no account by it. No two contacts of a flow get the same code. */
    private CodeSignInState.Target target(
            LedgerTransaction transaction,
            OpenCodeSignIns.OpenSignIn open,
            OpenCodeSignIns.ContactAccount addressee,
            Set<Secret> taken) {
        SignInContext signInContext = open.signInContext();
        TenantContext tenant = signInContext.tenant();
        ClaimedIdentity claimed = addressee.claim(signInContext);
        Personal<CodeSignInState.Contact> contact = new Personal<>(claimed.owner(), addressee.contact());
        transaction.record(new PasswordlessRequested(
                claimed.userId(),
                claimed.personal(),
                PasswordlessRequested.Means.CODE,
                signInContext.client().id(),
                signInContext.surface()));
        if (addressee.account() == null && open.flow().intent().objection(tenant, false) != null) {
            return new CodeSignInState.Target(contact, null, null);
        }
        Secret code = testCode(tenant, claimed.identifier());
        if (code == null) {
            code = Stream.generate(() -> codes.newCode(tenant))
                    .filter(taken::add)
                    .findFirst()
                    .orElseThrow();
            codes.send(
                    transaction,
                    tenant,
                    claimed.owner(),
                    claimed.identifier(),
                    addressee.contact().template(),
                    code,
                    open.flow().expiresAt());
        }
        return new CodeSignInState.Target(
                contact, claimed.userId(), CodeMessages.fingerprint(tenant, open.state(), code));
    }

    private @Nullable Secret testCode(TenantContext tenant, Identifier contact) {
        return tenant.settings().textsByName(Setting.OTP_TEST_CONTACTS).entrySet().stream()
                .filter(listed ->
                        phones.normal(tenant, Identifier.of(listed.getKey())).equals(contact))
                .map(listed -> new Secret(listed.getValue()))
                .findFirst()
                .orElse(null);
    }

    private static boolean hidesAccounts(SignInContext signInContext) {
        return signInContext.policy().hidesAccounts()
                || signInContext.tenant().settings().flag(Setting.OTP_HIDE_ACCOUNTS);
    }
}
