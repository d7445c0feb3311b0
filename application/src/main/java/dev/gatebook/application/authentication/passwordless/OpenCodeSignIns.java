package dev.gatebook.application.authentication.passwordless;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Finds the flow that a state stands for, and the people behind its contacts. */
@ApplicationService
final class OpenCodeSignIns {
    static final Refusal INVALID = Refusal.malformed(
            "invalid_state", "Invalid state. The code has expired or was already used, so start again.");

    /** A contact, with its account if it has one now. */
    record ContactAccount(
            CodeSignInState.Contact contact, @Nullable Account account) {
        ClaimedIdentity claim(SignInContext signInContext) {
            return new ClaimedIdentity(signInContext, contact.address(), account == null ? null : account.id());
        }
    }

    record OpenSignIn(
            Secret state, CodeSignInState flow, SignInContext signInContext, List<ContactAccount> addressees) {
        /** The flow as it is stored now. The write runs again if another one changes it first. */
        CodeSignInState reread(LedgerTransaction transaction) {
            return Optional.ofNullable(transaction.transients().read(entry())).orElseThrow(() -> INVALID);
        }

        TransientRecord<CodeSignInState> entry() {
            return CodeSignInState.recordOf(signInContext.tenant(), state);
        }

        /** The refusal, with its entry recorded, if any of the contacts is locked out. */
        SignInOutcome.@Nullable Failed blocked(LedgerTransaction transaction, Instant now) {
            return addressees.stream()
                    .flatMap(addressee -> Stream.ofNullable(
                            Lockout.FIRST_STEP.refuse(transaction, addressee.claim(signInContext), now)))
                    .findFirst()
                    .orElse(null);
        }
    }

    private final TransientRecords transientRecords;
    private final Users users;
    private final Applications applications;

    OpenCodeSignIns(TransientRecords transientRecords, Users users, Applications applications) {
        this.transientRecords = transientRecords;
        this.users = users;
        this.applications = applications;
    }

    Mono<OpenSignIn> ofClient(RequestContext context, SurfacePolicy policy, @Nullable Secret sent) {
        Secret state = Input.required("state", sent);
        return find(context.tenant(), policy.surface(), state)
                .flatMap(flow -> applications
                        .find(context.tenantId(), flow.clientId())
                        .flatMap(client -> {
                            client.requireEnabled().config().requireMobileGrant(GrantType.PASSWORDLESS);
                            return open(
                                    state,
                                    flow,
                                    new SignInContext(
                                            context,
                                            policy,
                                            client,
                                            requireNonNull(flow.options().value()),
                                            null));
                        }))
                .switchIfEmpty(Mono.error(INVALID));
    }

    Mono<OpenSignIn> ofPage(SignInContext signInContext, Secret state) {
        signInContext.requireOffered(Setting.SIGN_IN_CODE);
        return find(signInContext.tenant(), signInContext.surface(), state)
                .filter(flow -> flow.clientId().equals(signInContext.client().id()))
                .flatMap(flow -> open(state, flow, signInContext))
                .switchIfEmpty(Mono.error(INVALID));
    }

    Mono<List<ContactAccount>> accountsOf(TenantContext tenant, List<CodeSignInState.Contact> contacts) {
        return Flux.fromIterable(contacts)
                .concatMap(contact -> users.accountNamed(tenant.id(), contact.address())
                        .singleOptional()
                        .map(found -> new ContactAccount(contact, found.orElse(null))))
                .collectList();
    }

    private Mono<CodeSignInState> find(TenantContext tenant, Surface surface, Secret state) {
        return transientRecords
                .peek(tenant.id(), CodeSignInState.recordOf(tenant, state))
                .filter(flow -> flow.surface() == surface && !flow.contacts().isEmpty());
    }

    private Mono<OpenSignIn> open(Secret state, CodeSignInState flow, SignInContext signInContext) {
        return accountsOf(signInContext.tenant(), flow.contacts())
                .map(addressees -> new OpenSignIn(state, flow, signInContext, addressees));
    }
}
