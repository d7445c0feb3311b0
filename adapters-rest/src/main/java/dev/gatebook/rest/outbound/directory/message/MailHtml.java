package dev.gatebook.rest.outbound.directory.message;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.domain.tenancy.branding.Theme;
import org.springframework.web.util.HtmlUtils;

/** A letter as HTML, with inline styles and nothing to load but the tenant's logo. */
final class MailHtml {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="%s"><body style="margin:0;padding:32px 16px;background:#f3f5f4;color:#16201e;font:16px/1.5 system-ui,Arial,sans-serif">
            <div style="max-width:480px;margin:auto;padding:32px;background:#fff;border:1px solid #dde3e1;border-radius:16px">
            %s<p style="margin:0;color:#56635f;font-weight:600">%s</p>
            <h1 style="margin:8px 0 16px;font-size:22px">%s</h1>
            <p style="white-space:pre-line">%s</p>
            %s<p style="margin-bottom:0;color:#56635f;font-size:14px">%s</p>
            </div></body></html>
            """;
    private static final String BUTTON = """
            <p style="margin:24px 0"><a href="%s" style="display:inline-block;padding:12px 20px;border-radius:8px;background:%s;color:%s;font-weight:600;text-decoration:none">%s</a></p>
            <p style="color:#56635f;font-size:14px">%s</p>
            """;

    private MailHtml() {}

    static String of(Mail mail) {
        MessageText wording = mail.wording();
        MessageText.Button button = wording.button();
        Mail.Style style = mail.style();
        String accent = requireNonNullElse(style.accent(), "#0f6b5c");
        String logo =
                style.logoUrl() == null ? "" : "<img src=\"" + text(style.logoUrl()) + "\" alt=\"\" height=\"32\">";
        String action = button == null
                ? ""
                : BUTTON.formatted(
                        text(button.url().value()),
                        accent,
                        Theme.textOn(accent),
                        text(button.label()),
                        text(button.terms()));
        return PAGE.formatted(
                style.language(),
                logo,
                text(mail.brand()),
                text(wording.subject()),
                text(wording.opening()),
                action,
                text(wording.closing()));
    }

    private static String text(String plain) {
        return HtmlUtils.htmlEscape(plain, "UTF-8");
    }
}
