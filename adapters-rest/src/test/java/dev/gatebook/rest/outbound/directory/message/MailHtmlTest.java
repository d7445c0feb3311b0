package dev.gatebook.rest.outbound.directory.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MailContent;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import org.junit.jupiter.api.Test;

class MailHtmlTest {
    private static final String MARKUP = "<x-mark>&\"";

    @Test
    void everyValueStaysTextOrStaysInsideItsAttribute() {
        MailContent.Button button =
                new MailContent.Button(MARKUP, new Secret("https://example.com/?a=1&b=\" onclick=\""), MARKUP);
        String html = MailHtml.of(mail(button, new Mail.Style("de", "#ffcc00", "https://example.com/\" onload=\"")));

        assertThat(html)
                .startsWith("<!DOCTYPE html>")
                .doesNotContain("<x-mark>", "\" onclick", "\" onload")
                .contains("lang=\"de\"", "background:#ffcc00", "href=\"https://example.com/?a=1&amp;b=", "<img src=");
        assertThat(html.split("&lt;x-mark&gt;&amp;", -1)).hasSize(7);
    }

    @Test
    void aMailWithoutALogoOrAButtonLoadsAndLinksNothing() {
        assertThat(MailHtml.of(mail(null, new Mail.Style("en", null, null))))
                .contains("<h1")
                .doesNotContain("<img", "<a ");
    }

    private static Mail mail(MailContent.Button button, Mail.Style style) {
        return new Mail(
                "msg_1",
                Owner.TENANT,
                new Email("ada@example.com"),
                MARKUP,
                new MailContent(MessageKind.VERIFICATION, MARKUP, MARKUP, button, MARKUP),
                style);
    }
}
