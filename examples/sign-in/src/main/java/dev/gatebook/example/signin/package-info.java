/** An app that signs people in. It knows an issuer, a client id and a client secret, and speaks only OpenID Connect. */
package dev.gatebook.example.signin;
