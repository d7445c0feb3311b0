package dev.gatebook.rest.outbound.directory.message;

import dev.gatebook.application.directory.message.Mail;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;

/** A mail as HTML, with inline styles and nothing to load but the tenant's logo. */
final class MailHtml {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private MailHtml() {}

    static String of(Mail mail) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("mail/message.jte", mail, html);
        return html.toString();
    }
}
