package dev.gatebook.application.authentication.federation;

import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.SignedAssertion;

/** Speaks SAML as a service provider. */
public interface SamlUpstreams {
    /** A refusal names the field. */
    ProviderMetadata readMetadata(String field, String xml);

    String ownMetadata(String entityId, String acsUrl);

    ProviderRedirect redirect(
            ProviderMetadata provider, String entityId, String acsUrl, UpstreamRequestState requestState);

    /** Takes the parameter SAMLResponse, and reads its one assertion if a certificate of the provider has signed that. */
    SignedAssertion verify(ConnectionSetup setup, String encoded);
}
