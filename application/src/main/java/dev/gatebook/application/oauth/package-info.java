/** OAuth 2, OpenID Connect and SAML, with Gatebook as the provider. */
@ContextApi({
    ActingRoleRefresh.class,
    AuthorizationCode.class,
    BrowserSessionAuthenticator.class,
    Families.class,
    FinalLogout.class,
    GrantedApplications.class,
    GrantedConsents.class,
    GuestGrant.class,
    MobileLogout.class,
    RequestAuthenticator.class,
    RevocationList.class,
    SurfaceRefresh.class
})
@NullMarked
package dev.gatebook.application.oauth;

import dev.gatebook.application.oauth.refresh.ActingRoleRefresh;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.logout.FinalLogout;
import dev.gatebook.application.oauth.token.GrantedApplications;
import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.application.oauth.guest.GuestGrant;
import dev.gatebook.application.oauth.token.MobileLogout;
import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.oauth.token.RevocationList;
import dev.gatebook.application.oauth.refresh.SurfaceRefresh;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
