// Usage: node collect.mjs OFFER_LINK TRANSACTION_CODE
// Takes a whole batch with the OpenWallet Foundation's client, and prints each credential with its private key.
import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { Openid4vciClient } from "@openid4vc/openid4vci";

const [link, txCode] = process.argv.slice(2);
const encode = (json) => Buffer.from(JSON.stringify(json)).toString("base64url");

const client = new Openid4vciClient({
  callbacks: {
    fetch,
    clientAuthentication: () => {},
    generateRandom: (length) => randomBytes(length),
    hash: (data, algorithm) => createHash(algorithm.replace("-", "")).update(data).digest(),
    signJwt: ({ pair }, { header, payload }) => {
      const input = `${encode(header)}.${encode(payload)}`;
      const signature = sign("sha256", Buffer.from(input), { key: pair.privateKey, dsaEncoding: "ieee-p1363" });
      return { jwt: `${input}.${signature.toString("base64url")}`, signerJwk: pair.publicKey.export({ format: "jwk" }) };
    },
  },
});

// A wallet may name a key in either way, so the batch has both.
function newSigner(index) {
  const pair = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const publicJwk = pair.publicKey.export({ format: "jwk" });
  return index % 2 === 0
    ? { method: "jwk", alg: "ES256", publicJwk, pair }
    : { method: "did", alg: "ES256", didUrl: `did:jwk:${encode(publicJwk)}#0`, pair };
}

const credentialOffer = await client.resolveCredentialOffer(link);
const issuerMetadata = await client.resolveIssuerMetadata(credentialOffer.credential_issuer);
const [credentialConfigurationId] = credentialOffer.credential_configuration_ids;
if (!issuerMetadata.knownCredentialConfigurations[credentialConfigurationId]) {
  throw new Error("The client does not understand the offered configuration.");
}
const { accessTokenResponse } = await client.retrievePreAuthorizedCodeAccessTokenFromOffer({
  credentialOffer,
  issuerMetadata,
  txCode,
});
const { c_nonce: nonce } = await client.requestNonce({ issuerMetadata });

const { batch_size: size } = issuerMetadata.credentialIssuer.batch_credential_issuance;
const signers = Array.from({ length: size }, (unused, index) => newSigner(index));
const proofs = await Promise.all(
  signers.map((signer) => client.createCredentialRequestJwtProof({ issuerMetadata, credentialConfigurationId, signer, nonce })),
);
const { credentialResponse } = await client.retrieveCredentials({
  issuerMetadata,
  credentialConfigurationId,
  accessToken: accessTokenResponse.access_token,
  proofs: { jwt: proofs.map((proof) => proof.jwt) },
});

console.log(
  JSON.stringify(
    credentialResponse.credentials.map(({ credential }, index) => ({
      credential,
      key: signers[index].pair.privateKey.export({ type: "pkcs8", format: "pem" }),
    })),
  ),
);
