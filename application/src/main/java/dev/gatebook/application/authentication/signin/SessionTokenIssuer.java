package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** Issues what a client gets for a session, in the write that starts or raises that session. */
public interface SessionTokenIssuer {
    /** An access token that was live when a step-up asked to replace it. */
    @FunctionalInterface
    interface Replaceable {
        /** The new token is no wider and no longer-lived than the old one. */
        Tokens replace(
                LedgerTransaction transaction, SignInContext signInContext, Account account, Authentication raised);
    }

    Tokens tokens(
            LedgerTransaction transaction, SignInContext signInContext, SessionRecord session, ResourceOwner owner);

    /** An authorization code, which the client redeems at the token endpoint. */
    Secret code(LedgerTransaction transaction, SignInContext signInContext, SessionRecord session);

    /** Empty unless the token is still good. */
    Mono<Replaceable> replaceable(TenantContext tenant, Secret accessToken);
}
