/** Sign-in by every method, and the sessions that it starts. */
@ContextApi({
    CodeRefusals.class,
    EndSession.class,
    FailedAttempts.class,
    Session.class,
    SessionClaim.class,
    SessionLimits.class,
    SessionState.class,
    SignInFailure.class,
    SsoFailure.class,
    SurfacePolicy.class,
    TrustedDevice.class
})
@NullMarked
package dev.gatebook.domain.authentication;

import dev.gatebook.domain.authentication.surface.CodeRefusals;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.surface.SessionClaim;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.authentication.trust.TrustedDevice;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
