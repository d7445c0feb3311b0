import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import * as jose from "jose";
import * as client from "openid-client";
import { admin, codeFlow, issuer, newApp, newUser, Person } from "./support.js";

const DEVICE = "urn:ietf:params:oauth:grant-type:device_code";
const EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";
const ACCESS_TOKEN = "urn:ietf:params:oauth:token-type:access_token";
const API = "https://api.example.com";

const publishedKeys = (config) => jose.createRemoteJWKSet(new URL(config.serverMetadata().jwks_uri));
const isActive = async (config, token) => (await client.tokenIntrospection(config, token)).active;

test("a public client signs in, reads userinfo and refreshes", async () => {
  const [config, user] = [await newApp({ type: "spa" }, { authenticate: client.None }), await newUser()];

  const tokens = await codeFlow(config, new Person(user), { login_hint: user.email, acr_values: "aal1", max_age: 60 });
  const refreshed = await client.refreshTokenGrant(config, tokens.refresh_token);

  assert.equal(tokens.claims().acr, "aal1");
  assert.equal(refreshed.claims().auth_time, tokens.claims().auth_time);
  assert.equal((await client.fetchUserInfo(config, refreshed.access_token, user.id)).email, user.email);
  await assert.rejects(client.refreshTokenGrant(config, tokens.refresh_token), { error: "invalid_grant" });
});

test("a code that is used twice revokes what it gave", async () => {
  const config = await newApp();
  const tokens = await codeFlow(config, new Person(await newUser()));
  assert.ok(await isActive(config, tokens.access_token));

  await assert.rejects(tokens.again(), { error: "invalid_grant" });

  assert.ok(!(await isActive(config, tokens.access_token)));
});

test("prompts, single sign-on and remembered consent", async () => {
  const [own, outside] = [await newApp(), await newApp({ first_party: false })];
  const person = new Person(await newUser());

  await assert.rejects(codeFlow(own, person, { prompt: "none" }), { error: "login_required" });
  const { id_token } = await codeFlow(own, person);
  await codeFlow(own, person, { prompt: "none", id_token_hint: id_token });
  await assert.rejects(codeFlow(outside, person, { prompt: "none" }), { error: "consent_required" });
  await codeFlow(outside, person);
  await codeFlow(outside, person);
  await codeFlow(outside, person, { prompt: "login consent" });

  assert.deepEqual(person.pages, ["Sign in", "Allow access?", "Sign in", "Allow access?"]);
});

test("form_post, with the secret in the form", async () => {
  const [config, user] = [await newApp({}, { authenticate: client.ClientSecretPost }), await newUser()];

  const tokens = await codeFlow(config, new Person(user), { response_mode: "form_post" });

  assert.equal(tokens.claims().sub, user.id);
});

for (const alg of ["ES256", "ES384", "RS256", "PS256"]) {
  test(`private_key_jwt, a pushed request and DPoP with ${alg}`, async () => {
    const pair = await client.randomDPoPKeyPair(alg);
    const jwks = { keys: [await jose.exportJWK(pair.publicKey)] };
    const config = await newApp(
      { token_endpoint_auth_method: "private_key_jwt", jwks, require_pushed_authorization_requests: true },
      { authenticate: () => client.PrivateKeyJwt(pair.privateKey) },
    );
    const DPoP = client.getDPoPHandle(config, await client.randomDPoPKeyPair(alg));
    const user = await newUser();

    const tokens = await codeFlow(config, new Person(user), {}, { build: client.buildAuthorizationUrlWithPAR, DPoP });
    const { access_token, token_type } = await client.refreshTokenGrant(config, tokens.refresh_token, {}, { DPoP });

    assert.equal(token_type, "dpop");
    assert.equal((await client.fetchUserInfo(config, access_token, user.id, { DPoP })).sub, user.id);
    assert.equal((await client.tokenIntrospection(config, access_token)).cnf.jkt, await DPoP.calculateThumbprint());
    await assert.rejects(client.fetchUserInfo(config, access_token, user.id), { status: 401 });
  });
}

test("RFC 8414 metadata, client credentials and a resource", async () => {
  const config = await newApp({ type: "m2m", resources: [API] }, { algorithm: "oauth2" });

  const { access_token } = await client.clientCredentialsGrant(config, { resource: API });

  await jose.jwtVerify(access_token, publishedKeys(config), { issuer, audience: API, typ: "at+jwt" });
  await assert.rejects(client.clientCredentialsGrant(config, { resource: `${API}/x` }), { error: "invalid_target" });
});

test("the device flow", async () => {
  const config = await newApp({ type: "native", grant_types: [DEVICE] }, { authenticate: client.None });
  const person = new Person(await newUser());
  const codes = await client.initiateDeviceAuthorization(config, { scope: "openid" });

  const [tokens] = await Promise.all([
    client.pollDeviceAuthorizationGrant(config, codes),
    person.visit(codes.verification_uri_complete),
  ]);

  assert.equal(tokens.claims().sub, person.user.id);
});

test("token exchange for another audience, acting for a user", async () => {
  const config = await newApp({
    allowed_scopes: ["openid", "email", "users:impersonate"],
    grant_types: ["authorization_code", EXCHANGE],
    token_exchange: { audiences: [API], act_as: true },
  });
  const [customer, support] = [await newUser(), await newUser("users:impersonate")];

  const { access_token } = await client.genericGrantRequest(config, EXCHANGE, {
    subject_token: (await codeFlow(config, new Person(customer))).access_token,
    subject_token_type: ACCESS_TOKEN,
    actor_token: (await codeFlow(config, new Person(support), { scope: "openid users:impersonate" })).access_token,
    actor_token_type: ACCESS_TOKEN,
    audience: API,
    scope: "email",
  });

  const { sub, act, aud, scope } = await client.tokenIntrospection(config, access_token);
  assert.deepEqual([sub, act, aud, scope], [customer.id, { sub: support.id }, API, "email"]);
});

test("revocation", async () => {
  const config = await newApp();
  const tokens = await codeFlow(config, new Person(await newUser()));

  await client.tokenRevocation(config, tokens.access_token);
  assert.deepEqual(
    [await isActive(config, tokens.access_token), await isActive(config, tokens.refresh_token)],
    [false, true],
  );

  await client.tokenRevocation(config, tokens.refresh_token);
  await assert.rejects(client.refreshTokenGrant(config, tokens.refresh_token), { error: "invalid_grant" });
});

test("logout from the application, and over the back channel", { timeout: 60_000 }, async (context) => {
  const site = createServer().listen(0, "127.0.0.1");
  context.after(() => site.close());
  await once(site, "listening");
  const home = `http://127.0.0.1:${site.address().port}/`;
  const config = await newApp({ post_logout_redirect_uris: [home], backchannel_logout_uri: home });
  const person = new Person(await newUser());
  const tokens = await codeFlow(config, person);
  const told = once(site, "request");

  const back = await person.visit(
    client.buildEndSessionUrl(config, { id_token_hint: tokens.id_token, post_logout_redirect_uri: home, state: "s" }),
  );

  assert.equal(back.href, `${home}?state=s`);
  await assert.rejects(codeFlow(config, person, { prompt: "none" }), { error: "login_required" });
  const [request, response] = await told;
  const token = new URLSearchParams(await text(request)).get("logout_token");
  response.end();
  const expected = { issuer, audience: config.clientMetadata().client_id, typ: "logout+jwt" };
  const { payload } = await jose.jwtVerify(token, publishedKeys(config), expected);
  assert.equal(payload.sid, tokens.claims().sid);
  assert.deepEqual(payload.events, { "http://schemas.openid.net/event/backchannel-logout": {} });
});

test("a token in flight survives a rotation of the signing key", async () => {
  const user = await newUser();
  const earlier = await codeFlow(await newApp(), new Person(user));

  const { kid } = await admin("POST", "/api/v1/signing-keys/rotate", { algorithm: "ES256" });

  const config = await newApp();
  assert.equal(jose.decodeProtectedHeader((await codeFlow(config, new Person(user))).id_token).kid, kid);
  await jose.jwtVerify(earlier.access_token, publishedKeys(config), { issuer });
});
