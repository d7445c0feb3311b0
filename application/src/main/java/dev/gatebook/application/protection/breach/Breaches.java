package dev.gatebook.application.protection.breach;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.BreachEvent;
import dev.gatebook.domain.directory.user.IncidentId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Opens an incident when a sign-in shows a breached password, and lets an administrator close one. */
@ApplicationService
public final class Breaches {

    private final Ledger ledger;
    private final BreachedPasswords breached;
    private final Incidents incidents;
    private final MailQueue mail;
    private final IdGenerator ids;

    public Breaches(Ledger ledger, BreachedPasswords breached, Incidents incidents, MailQueue mail, IdGenerator ids) {
        this.ledger = ledger;
        this.breached = breached;
        this.incidents = incidents;
        this.mail = mail;
        this.ids = ids;
    }

    /** For a password that is right. Answers with the account as it then is. */
    public Account vet(LedgerTransaction transaction, TenantContext tenant, Account account, Secret password) {
        Account.Password stored = requireNonNull(account.password());
        if (!breached.serve(tenant)
                || !transaction.externalCall(Breaches.class, () -> breached.contain(password))
                || !transaction
                        .as(Actor.SYSTEM)
                        .decide(new BreachEvent.Report(
                                account.id(), new IncidentId(ids.next(IncidentId.PREFIX)), stored.hash()))) {
            return account;
        }
        mail.post(
                transaction,
                tenant,
                Owner.user(account.id()),
                account.profile().email(),
                MessageText.passwordBreached(tenant.name()));
        return account.with(new Account.Password(stored.hashes(), true, stored.setAt()));
    }

    public Mono<Page<Incidents.IncidentView>> list(RequestContext context, @Nullable String state, PageRequest page) {
        return incidents.list(
                context.tenantId(), state == null ? null : Choice.parse(Incidents.State.class, "state", state), page);
    }

    /** The demand for a new password stays. It is a field of the user. */
    public Mono<Incidents.IncidentView> resolve(RequestContext context, IncidentId id) {
        Mono<Incidents.IncidentView> found =
                incidents.find(context.tenantId(), id).switchIfEmpty(Mono.error(BreachEvent.NOT_FOUND));
        return found.flatMap(incident -> ledger.run(
                        context.origin(),
                        transaction -> transaction.send(new BreachEvent.Resolve(incident.userId(), id))))
                .then(found);
    }
}
