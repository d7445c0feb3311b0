package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** Decides which account an outside identity opens, and links the two. */
@ApplicationService
final class IdentityLinking {
    private static final Refusal TAKEN =
            Refusal.conflict("identity_taken", "This identity has just been linked to an account. Sign in again.");

    private final Connections connections;
    private final Identities identities;
    private final MailQueue mail;

    IdentityLinking(Connections connections, Identities identities, MailQueue mail) {
        this.connections = connections;
        this.identities = identities;
        this.mail = mail;
    }

    Mono<UserId> holderOf(VouchedPerson found) {
        return identities.holderOf(
                found.signInContext().tenant().id(), found.identity().key());
    }

    Mono<VouchedPerson> vouchedFor(
            SignInContext signInContext, Secret token, PendingFederatedSignIns.PendingSignIn pending) {
        return connections
                .find(signInContext.tenant().id(), pending.connection())
                .filter(stored -> stored.terms().enabled() && stored.upstream().equals(pending.upstream()))
                .switchIfEmpty(Mono.error(SsoFailure.CONNECTION_DISABLED.refusal()))
                .map(stored -> new VouchedPerson(signInContext, token, stored, pending.known()));
    }

    /**
     * Both sides have verified the address, and the connection is trusted for it. The account must also have no other identity at this
     * provider, which may have given the address away, and none at a provider that is not trusted, whose user may not be this person.
     */
    Mono<Boolean> mayJoin(VouchedPerson found, Account account, Email email) {
        TenantId tenant = found.signInContext().tenant().id();
        if (!found.connection().terms().isTrustedFor(email)
                || !found.person().emailVerified()
                || !account.emailVerified()
                || account.operator()) {
            return Mono.just(false);
        }
        return identities
                .of(tenant, account.id())
                .flatMapIterable(all -> all)
                .concatMap(other -> connections.find(tenant, other.connectionId()))
                .all(other -> !other.id().equals(found.connection().id())
                        && other.terms().isTrustedFor(email));
    }

    void join(LedgerTransaction transaction, VouchedPerson found, Account account) {
        TenantContext tenant = found.signInContext().tenant();
        link(transaction, found, account.id());
        mail.post(
                transaction,
                tenant,
                Owner.user(account.id()),
                account.profile().email(),
                MessageText.identityLinked(
                        tenant.name(), found.connection().terms().name()));
    }

    static void link(LedgerTransaction transaction, VouchedPerson found, UserId user) {
        transaction.require(
                new FederationPrecondition.IdentityFree(found.identity().key()), TAKEN);
        transaction.send(new IdentityEvent.LinkIdentity(
                user, found.connection().id(), found.identity(), found.person().emailVerified()));
    }
}
