// What a run learns of a site beyond its pages. All of it is plain data, so that a shard can hand it on.
import type { Failure, Hop } from '@answerwright/core';
import type { Sitemap } from '../formats/sitemap.js';

/** An image, measured from its file. */
export interface ImageFacts {
  /** Such as `png`, `jpg` or `svg`. Absent when the file is no image that we know. */
  type?: string;
  width?: number;
  height?: number;
  bytes?: number;
}

/** What a URL answers. */
export interface Resource {
  /** After any redirects. */
  url: string;
  /** Of the last answer; 0 when there was none, and then `failure` says why. */
  status: number;
  redirects?: Hop[];
  failure?: Failure;
  /** When it is an HTML page: its name in findings. */
  file?: string;
  /** Only for the images of social cards. */
  image?: ImageFacts;
}

/** robots.txt, a sitemap or llms.txt. */
export interface SiteFile {
  /** Its name in findings: a path or a URL. */
  file: string;
  url: string;
  /** 404 when a folder lacks it; 0 when there was no answer. */
  status: number;
  failure?: Failure;
  contentType?: string;
  /** Decoded and uncompressed. Empty unless the status is 200. */
  text: string;
  bytes: number;
}

/** A sitemap, without its text. */
export interface SitemapFile extends Omit<SiteFile, 'text'> {
  /** The URL of the robots.txt or index that names it. Absent when it was found at its usual place, or given. */
  namedBy?: string;
  /** Absent when it could not be read. */
  sitemap?: Sitemap;
}

export interface SiteInfo {
  kind: 'folder' | 'next' | 'live';
  /** The URL of the site's root, ending in a slash. A folder whose address is unknown has `UNKNOWN_ORIGIN`. */
  root: string;
  /** Other roots that stand for `root`, such as that of production during a preview. */
  aliases: string[];
}

export interface Survey extends SiteInfo {
  /** Whether every page of the site was read. Rules about what nothing links to or lists need that. */
  complete: boolean;
  /** By URL, without a fragment. A URL that is not here was not checked. */
  resources: Record<string, Resource>;
  /** Absent when it cannot be known: under a base path, or where a Next.js route makes it on request. */
  robots?: SiteFile;
  /** Those that exist, and those that are named and do not. */
  sitemaps: SitemapFile[];
  /** Absent when the site has none. */
  llms?: SiteFile;
  /** The URLs that each shared script names, as a menu does. */
  inScripts?: Record<string, string[]>;
}
