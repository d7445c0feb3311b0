package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;

/** Makes one-time codes, and sends them by mail or SMS. */
@ApplicationService
public final class CodeMessages {
    private final MailQueue mail;
    private final SmsQueue sms;
    private final IdGenerator ids;
    private final SecretGenerator secrets;

    public CodeMessages(MailQueue mail, SmsQueue sms, IdGenerator ids, SecretGenerator secrets) {
        this.mail = mail;
        this.sms = sms;
        this.ids = ids;
        this.secrets = secrets;
    }

    /** What is kept of a code. It fits only the attempt that it is named for. People type codes with blanks. */
    public static Fingerprint fingerprint(TenantContext tenant, Value attempt, Secret code) {
        return tenant.fingerprints().of(new Secret("code " + attempt.value() + " " + digitsOf(code)));
    }

    public static String digitsOf(Secret code) {
        return code.value().replaceAll("[\\s\\p{Z}-]", "");
    }

    public Secret newCode(TenantContext tenant) {
        return new Secret(secrets.text("0123456789", tenant.settings().number(Setting.OTP_LENGTH)));
    }

    public void send(
            LedgerTransaction transaction,
            TenantContext tenant,
            Owner owner,
            Identifier to,
            CodeTemplate template,
            Secret code,
            Instant until) {

        if (to.channel() == ContactChannel.EMAIL) {
            mail.post(
                    transaction,
                    tenant,
                    owner,
                    new Email(to.value()),
                    MessageText.code(tenant.name(), template.message(tenant, code)),
                    until);
        } else {
            sms.post(
                    transaction,
                    new Sms(
                            ids.next("msg_"),
                            owner,
                            new Phone(to.value()),
                            template.name(),
                            template.paramsWith(code),
                            new Secret(template.text(tenant, code))),
                    until);
        }
    }
}
