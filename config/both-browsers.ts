// Playwright drives only its own build of Firefox, so tests that run in both browsers use Puppeteer.
import { launch } from "puppeteer-core";
import type { Browser, BrowserContext, LaunchOptions, Page } from "puppeteer-core";
import { CHROMIUM_FLAGS, executableOf, type BrowserName } from "./browser.ts";

export const BROWSER_NAMES: BrowserName[] = ["Chromium", "Firefox"];

const OPTIONS: Record<BrowserName, LaunchOptions> = {
  Chromium: {
    browser: "chrome",
    args: [
      ...CHROMIUM_FLAGS,
      "--disable-component-update",
      // Some services have no switch. With no host name to be found, they reach nothing.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      // Chromium does not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  },
  Firefox: {
    browser: "firefox",
    // Puppeteer's own preferences turn off updates, telemetry and Safe Browsing.
    extraPrefsFirefox: {
      "browser.region.network.url": "",
      "dom.push.connection.enabled": false,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      // Some services have no switch. With no DNS and no proxy, they reach nothing.
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      "network.trr.mode": 5,
      // Timers run at full speed in a tab that is not in front, as Puppeteer has them in Chromium.
      "dom.min_background_timeout_value": 0,
      "dom.min_background_timeout_value_without_budget_throttling": 0,
      "dom.timeout.enable_budget_timer_throttling": false,
    },
  },
};

/** Starts a headless browser that makes no requests of its own, and reaches pages at 127.0.0.1. */
export function launchBrowser(name: BrowserName): Promise<Browser> {
  // The test's own time limit is the only one.
  return launch({ ...OPTIONS[name], executablePath: executableOf(name), timeout: 0 });
}

/** Opens a tab in a window of its own, so that it stays visible when the next one opens. */
export async function openTab(context: BrowserContext): Promise<Page> {
  const tab = await context.newPage({ type: "window" });
  tab.setDefaultTimeout(0);
  return tab;
}

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** Each page that `tab` loads from now on has a clock that is `shift` milliseconds ahead, and runs. */
export async function shiftClock(tab: Page, shift: number): Promise<void> {
  await tab.evaluateOnNewDocument((shift) => {
    const realNow = Date.now;
    Date.now = () => realNow() + shift;
    globalThis.Date = new Proxy(Date, {
      construct: (RealDate, args, newTarget) =>
        Reflect.construct(RealDate, args.length ? args : [Date.now()], newTarget),
    });
  }, shift);
}
