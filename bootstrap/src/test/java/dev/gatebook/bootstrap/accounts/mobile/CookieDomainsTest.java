package dev.gatebook.bootstrap.accounts.mobile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.Slug;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieDomainsTest {
    @ParameterizedTest
    @CsvSource({
        "acme, acme.id.example.com, true", "acme, .ACME.id.example.com, true", "acme, id.example.com, false",
                "acme, .example.com, false", "acme, id.example.com., false",
        "acme, other.id.example.com, false", "acme, login.example.org, false", "acme, acme.example, true",
                "default, example.org, true", "default, acme.id.example.com, false"
    })
    void aDomainCoversNoOtherTenantsHost(String slug, String domain, boolean allowed) {
        PublicUrls urls = new PublicUrls(new WebOrigin("https://login.example.org"), "id.example.com");

        Throwable refusal = catchThrowable(() -> CookieDomains.requireOwn(
                urls, new Slug(slug), Settings.DEFAULTS, Settings.DEFAULTS.with(Setting.COOKIES_DOMAIN, domain)));

        assertThat(refusal instanceof Refusal).isEqualTo(!allowed);
    }
}
