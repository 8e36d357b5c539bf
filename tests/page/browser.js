// Headless Chromium, watched for anything that a page should never do.
import { pathToFileURL } from "node:url";
import { lacking, pathOf } from "../needs.js";

const BROWSERS = [process.env.CHROMIUM ?? "chromium", "chromium-browser", "google-chrome"];

/** Ends the process if there is no browser, or nothing to drive it. */
export async function launch() {
  const executablePath = BROWSERS.map(pathOf).find(Boolean);
  const { chromium } = await import("playwright-core").catch(() => ({}));
  if (!executablePath || !chromium) {
    lacking(chromium ? "chromium" : "playwright-core, which npm ci installs");
    process.exit();
  }
  return chromium.launch({ executablePath, args: ["--disable-gpu"] });
}

/** A tab, and a list that gains each console message, error, dialog and request but the page's. */
export async function openTab(browser, options = {}) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  const faults = [];
  tab.on("console", (message) => faults.push(`console: ${message.text()}`));
  tab.on("pageerror", (error) => faults.push(error.stack));
  tab.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  tab.on("request", (request) => {
    if (!request.isNavigationRequest()) faults.push(`request: ${request.url()}`);
  });
  return { tab, faults };
}

export const addressOf = ({ path }, fragment = "") => `${pathToFileURL(path)}#${fragment}`;
