package dev.gatebook.application.directory.message;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.language.Translator;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.branding.MailTemplate;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Puts a mail in its reader's language, and in its tenant's words and colours. */
@ApplicationService
public final class MailRenderer {

    /** A mail as it would be sent. */
    public record MailSample(MessageKind kind, String subject, String text) {}

    private final Translator translator;
    private final Tenants tenants;
    private final Users users;

    public MailRenderer(Tenants tenants, Users users, Translator translator) {
        this.translator = translator;
        this.tenants = tenants;
        this.users = users;
    }

    /** The user's own locale comes before the language of the request. Without its text, a mail stays in English. */
    Mono<Mail> render(ChainId chain, Mail mail, @Nullable MessageText text) {
        if (!(chain instanceof TenantId id)) {
            return Mono.just(mail);
        }
        Mono<Account> reader = mail.owner().kind() == Owner.Kind.USER
                ? users.account(id, new UserId(mail.owner().name()))
                : Mono.empty();
        return reader.flatMap(account ->
                        Mono.justOrEmpty(Language.find(account.profile().locale())))
                .defaultIfEmpty(Language.of(mail.style().language()))
                .map(language -> text == null ? Language.ENGLISH : language)
                .zipWith(
                        tenants.byId(id),
                        (language, tenant) -> new Mail(
                                mail.id(),
                                mail.owner(),
                                mail.to(),
                                mail.brand(),
                                withTemplate(
                                        text == null ? mail.wording() : text.in(language, translator),
                                        tenant,
                                        language),
                                new Mail.Style(
                                        language.tag(),
                                        tenant.theme().colors().get("primary"),
                                        BrandingAdministration.urlOf(
                                                tenant.issuer(),
                                                BrandingAdministration.LOGO,
                                                tenant.theme(),
                                                tenant.theme().logo()))))
                .defaultIfEmpty(mail);
    }

    MailContent inEnglish(MessageText text) {
        return text.in(Language.ENGLISH, translator);
    }

    public List<MailSample> samples(TenantContext tenant, @Nullable String language) {
        return Arrays.stream(MessageKind.values())
                .map(kind -> withTemplate(
                        sample(kind, tenant).in(Language.of(language), translator), tenant, Language.of(language)))
                .map(wording -> new MailSample(wording.kind(), wording.subject(), wording.text()))
                .toList();
    }

    private static MailContent withTemplate(MailContent content, TenantContext tenant, Language language) {
        MailTemplate template = tenant.theme().template(content.kind(), language.tag());
        return new MailContent(
                content.kind(),
                MailTemplate.fill(template.subject(), tenant.name(), content.subject()),
                MailTemplate.fill(template.body(), tenant.name(), content.opening()),
                content.button(),
                content.closing());
    }

    private static MessageText sample(MessageKind kind, TenantContext tenant) {
        String brand = tenant.name();
        Secret url = new Secret(tenant.issuer() + "/…");
        Duration hour = Duration.ofHours(1);
        return switch (kind) {
            case VERIFICATION -> MessageText.verification(brand, url, hour);
            case PASSWORD_RESET -> MessageText.passwordReset(brand, url, hour);
            case MAGIC_LINK -> MessageText.magicLink(brand, url, hour);
            case CODE -> MessageText.code(brand, CodeTemplate.DEFAULT.message(tenant, new Secret("123456")));
            case INVITATION -> MessageText.invitation(brand, url, hour);
            case NEW_ADDRESS -> MessageText.newAddress(brand, url, hour);
            case ADDRESS_CHANGING -> MessageText.addressChanging(brand, new Email("new@example.com"));
            case ADDRESS_CHANGED -> MessageText.addressChanged(brand);
            case PASSWORD_CHANGED -> MessageText.passwordChanged(brand);
            case PASSWORD_BREACHED -> MessageText.passwordBreached(brand);
            case FACTOR_ADDED -> MessageText.factorAdded(brand, FactorKind.TOTP);
            case FACTOR_REMOVED -> MessageText.factorRemoved(brand);
            case IDENTITY_LINKED -> MessageText.identityLinked(brand, "Google");
            case UNFAMILIAR_SIGN_IN -> MessageText.unfamiliarSignIn(brand, "Firefox 140 on Linux", "192.0.2.1", null);
        };
    }
}
