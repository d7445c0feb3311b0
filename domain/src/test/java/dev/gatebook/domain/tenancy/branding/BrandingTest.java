package dev.gatebook.domain.tenancy.branding;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BrandingTest {
    private static final TenantId TENANT = new TenantId("tnt_1");
    private static final String PNG = "iVBORw0KGgo=";
    private static final Picture OLD = new Picture("image/png", new VaultRef("vsc_old"));
    private static final Picture NEW = new Picture("image/png", new VaultRef("vsc_new"));
    private static final Map<String, String> GREEN = Map.of("primary", "#00ff00");
    private static final String CSS = "h1 { color: red }";
    private static final Map<String, MailTemplate> WELCOME = Map.of("invitation", new MailTemplate("Welcome", null));
    private static final Theme PICTURED = new Theme(1, OLD, null, GREEN, "", WELCOME);
    private static final BrandingEvent BRANDED = new BrandingEvent.LogoUpdated(TENANT, PICTURED);

    private final AggregateScenario branding = new AggregateScenario(Branding.class);

    @Test
    void eachPartThatChangesHasAnEventOfItsOwn() {
        Theme.BrandingForm form = new Theme.BrandingForm(PNG, PNG, Map.of("primary", "#0F0"), CSS, WELCOME);
        Theme all = new Theme(1, NEW, NEW, GREEN, CSS, WELCOME);
        branding.given()
                .when(change(form, "logo", "favicon", "theme_colors", "custom_css", "email_templates"))
                .records(
                        new BrandingEvent.LogoUpdated(TENANT, all),
                        new BrandingEvent.FaviconUpdated(TENANT, all),
                        new BrandingEvent.ColorsUpdated(TENANT, all),
                        new BrandingEvent.CssUpdated(TENANT, all),
                        new BrandingEvent.TemplateUpdated(TENANT, all, "invitation"))
                .answers(new Branding.Changed(all, List.of()));
    }

    @Test
    void aChangeKeepsWhatItDoesNotName() {
        Theme after = new Theme(2, OLD, null, GREEN, CSS, WELCOME);
        branding.given(BRANDED)
                .when(css(CSS))
                .records(new BrandingEvent.CssUpdated(TENANT, after))
                .answers(new Branding.Changed(after, List.of()));
    }

    @Test
    void aReplacedPictureIsDropped() {
        Theme after = new Theme(2, NEW, null, GREEN, "", WELCOME);
        branding.given(BRANDED)
                .when(logo(PNG))
                .records(new BrandingEvent.LogoUpdated(TENANT, after))
                .answers(new Branding.Changed(after, List.of(OLD.data())));
    }

    @Test
    void aRemovedPictureIsDropped() {
        Theme after = new Theme(2, null, null, GREEN, "", WELCOME);
        branding.given(BRANDED)
                .when(logo(null))
                .records(new BrandingEvent.LogoUpdated(TENANT, after))
                .answers(new Branding.Changed(after, List.of(OLD.data())));
    }

    @Test
    void aRemovedTemplateIsNamed() {
        branding.given(BRANDED)
                .when(templates(null))
                .records(new BrandingEvent.TemplateUpdated(
                        TENANT, new Theme(2, OLD, null, GREEN, "", Map.of()), "invitation"));
    }

    @Test
    void aChangeOfNothingKeepsTheRevision() {
        branding.given(BRANDED)
                .when(templates(WELCOME))
                .recordsNothing()
                .answers(new Branding.Changed(PICTURED, List.of()));
        branding.given().when(css("")).recordsNothing().answers(new Branding.Changed(Theme.PLAIN, List.of()));
    }

    @Test
    void aPictureIsARasterImage() {
        branding.given().when(logo("PHN2Zy8+")).refuses("validation_failed", "logo");
    }

    @Test
    void aStyleSheetLoadsNothing() {
        branding.given().when(css("h1 { background: url(a.png) }")).refuses("validation_failed", "custom_css");
    }

    @Test
    void aColourIsHexadecimal() {
        branding.given()
                .when(change(new Theme.BrandingForm(null, null, Map.of("primary", "red"), null, null), "theme_colors"))
                .refuses("validation_failed", "theme_colors.primary");
    }

    @Test
    void aTemplateForACodeKeepsTheCode() {
        branding.given()
                .when(templates(Map.of("code", new MailTemplate(null, "Hello"))))
                .refuses("validation_failed", "email_templates.code.body");
    }

    private static Branding.Change logo(String image) {
        return change(new Theme.BrandingForm(image, null, null, null, null), "logo");
    }

    private static Branding.Change css(String text) {
        return change(new Theme.BrandingForm(null, null, null, text, null), "custom_css");
    }

    private static Branding.Change templates(Map<String, MailTemplate> sent) {
        return change(new Theme.BrandingForm(null, null, null, null, sent), "email_templates");
    }

    private static Branding.Change change(Theme.BrandingForm form, String... fields) {
        return new Branding.Change(TENANT, new Patch<>(form, Set.of(fields)), image -> NEW.data());
    }
}
