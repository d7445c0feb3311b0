package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.application.shared.language.Language;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

final class BrandingPages {

    private static final String ROUTE = "branding";

    static final Section SECTION = Section.of("Tenant", "Branding", ROUTE, ROUTE, BrandingPages::look)
            .page("branding/mail/{kind}", BrandingPages::mail);

    private BrandingPages() {}

    private static Mono<Screen> look(ConsoleRequest console) {
        return console.get(ROUTE)
                .map(branding -> Screen.of("Branding", "How your hosted pages and mail look.")
                        .add(new Block.Frame("Preview of the sign-in page", branding.text("preview_url")))
                        .add(Form.patch(ROUTE, "Save colours")
                                .titled(
                                        "Colours",
                                        Theme.COLORS.stream()
                                                .map(name -> Field.text(
                                                                "theme_colors." + name,
                                                                StringUtils.capitalize(
                                                                        name.replace("_dark", " in dark mode")))
                                                        .holding(branding.json()
                                                                .path("theme_colors")
                                                                .path(name)
                                                                .stringValue("")))
                                                .toArray(Field[]::new))
                                .explained("Such as #0f6b5c. Blank is the usual colour.")
                                .merging())
                        .add(Form.patch(ROUTE, "Save images")
                                .titled(
                                        "Images",
                                        Field.of(Field.Type.IMAGE, "logo", "Logo"),
                                        Field.of(Field.Type.IMAGE, "favicon", "Favicon"))
                                .explained("PNG, JPEG, GIF, WebP or ICO, of up to 256 KiB."))
                        .add(new Block.Tools(
                                List.of(),
                                Stream.of("logo", "favicon")
                                        .filter(image -> branding.has(image + "_url"))
                                        .map(image -> Form.patch(ROUTE, "Remove the " + image)
                                                .sending(image, null)
                                                .dangerous())
                                        .toList()))
                        .add(Form.edit(
                                        ROUTE,
                                        "Custom CSS",
                                        branding,
                                        Field.of(Field.Type.AREA, "custom_css", "CSS")
                                                .hint("It cannot load anything, so it has no url() and no @import."))
                                .folded())
                        .add(console.table(
                                "Mail",
                                ROUTE + "/mail",
                                "",
                                new Block.Column(
                                        "Mail",
                                        mail -> Cell.link(
                                                StringUtils.capitalize(
                                                        mail.text("kind").replace('_', ' ')),
                                                console.link("branding/mail/" + mail.text("kind")))),
                                Block.Column.text("Subject", "subject"))));
    }

    private static Mono<Screen> mail(ConsoleRequest console) {
        String kind =
                Choice.parse(MessageKind.class, "kind", console.part("kind")).value();
        String language = Language.of(console.query("language")).tag();
        String name = language.equals(Language.ENGLISH.tag()) ? kind : kind + "." + language;
        return console.get(ROUTE).zipWith(console.get(ROUTE + "/mail?language=" + language), (branding, samples) -> {
            JsonNode template = branding.json().path("email_templates").path(name);
            Item sample = samples.items().stream()
                    .filter(each -> each.text("kind").equals(kind))
                    .findFirst()
                    .orElseThrow();
            return Screen.of(
                            "Mail: " + kind.replace('_', ' '),
                            "The English template serves for each language that has none of its own.")
                    .tools(Language.ALL.stream()
                            .filter(other -> !other.tag().equals(language))
                            .map(other -> Cell.link(
                                    "In " + Locale.forLanguageTag(other.tag()).getDisplayLanguage(Locale.ENGLISH),
                                    console.here("language", other.tag())))
                            .toList())
                    .add(new Block.Listing("Preview", "Subject: " + sample.text("subject"), sample.text("text")))
                    .add(Form.patch(ROUTE, "Save template")
                            .titled(
                                    "Template",
                                    Field.text("subject", "Subject")
                                            .holding(template.path("subject").stringValue("")),
                                    Field.of(Field.Type.AREA, "body", "Opening")
                                            .holding(template.path("body").stringValue("")))
                            .explained(
                                    "Plain text. {{brand}} is your name, and {{text}} is the usual wording. Blank is the usual wording too.")
                            .within("email_templates", name));
        });
    }
}
