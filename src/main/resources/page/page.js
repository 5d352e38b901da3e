"use strict";
const byId = (id) => document.getElementById(id);
const button = byId("ask");
const trouble = byId("trouble");

const api = window.DigitalCredential;
const allowed = (request) => !api.userAgentAllowsProtocol || api.userAgentAllowsProtocol(request.protocol);
const requests = api ? JSON.parse(button.dataset.requests).filter(allowed) : [];
byId("browser").hidden = requests.length === 0;

function finish(section) {
  byId("choices").hidden = true;
  byId(section).hidden = false;
  byId(section).focus();
}

// The kiosk answers alike for pass and fail, so the page can say only that the proof arrived.
async function send({ protocol, data }) {
  const reply = await fetch(location.pathname, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ protocol, data }),
  });
  if (reply.ok) {
    finish(data.error ? "closed" : "sent");
  } else if ((await fetch(location.pathname)).status === 404) {
    finish("closed");
  } else {
    trouble.textContent = trouble.dataset.noWallet;
  }
}

// Closing the browser's sheet leaves the check open: the customer may still use an app.
button.addEventListener("click", async () => {
  button.disabled = true;
  trouble.textContent = "";
  const credential = await navigator.credentials.get({ mediation: "required", digital: { requests } }).catch(() => null);
  if (credential) {
    await send(credential).catch(() => (trouble.textContent = trouble.dataset.noKiosk));
  } else {
    trouble.textContent = trouble.dataset.noWallet;
  }
  button.disabled = false;
});
