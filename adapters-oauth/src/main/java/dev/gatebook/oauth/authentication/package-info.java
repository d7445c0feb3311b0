/** Sign-in by every method, and the sessions that it starts. */
@ContextApi({
    BrowserSession.class,
    CaptchaWidget.class,
    EnrolmentPages.class,
    FormPage.class,
    OAuthSurface.class,
    PageForm.class,
    PageStyle.class,
    Pages.class,
    SignInExtras.class,
    SignInForm.class,
    TakesSteps.class
})
@NullMarked
package dev.gatebook.oauth.authentication;

import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.CaptchaWidget;
import dev.gatebook.oauth.authentication.signin.EnrolmentPages;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.PageStyle;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
