package dev.gatebook.application.directory.link;

import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;

/** Asks the reader of an address to confirm it by a link. */
@ApplicationService
public final class VerificationMail {

    private final Links links;
    private final MailQueue mail;

    public VerificationMail(Links links, MailQueue mail) {
        this.links = links;
        this.mail = mail;
    }

    public void send(LedgerTransaction transaction, TenantContext tenant, UserId user, Email email) {
        Links.Issued link = links.issue(transaction, tenant, Links.Purpose.VERIFY_EMAIL, user, email);
        mail.post(
                transaction,
                tenant,
                Owner.user(user),
                email,
                MessageText.verification(tenant.name(), link.url(), link.lifetime()));
    }
}
