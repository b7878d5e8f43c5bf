import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 7163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(3348)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 8469:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 8780:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const parse = __nccwpck_require__(6353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


/***/ }),

/***/ 5101:
/***/ ((module) => {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ ((module) => {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 3348:
/***/ ((module) => {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 356:
/***/ ((module) => {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ ((module, exports, __nccwpck_require__) => {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 8995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 7349:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveBlockMap = __nccwpck_require__(7103);
var resolveBlockSeq = __nccwpck_require__(334);
var resolveFlowCollection = __nccwpck_require__(3142);

function resolveCollection(CN, ctx, token, onError, tagName, tag) {
    const coll = token.type === 'block-map'
        ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag)
        : token.type === 'block-seq'
            ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag)
            : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
    const Coll = coll.constructor;
    // If we got a tagName matching the class, or the tag name is '!',
    // then use the tagName from the node class used to create it.
    if (tagName === '!' || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
    }
    if (tagName)
        coll.tag = tagName;
    return coll;
}
function composeCollection(CN, ctx, token, props, onError) {
    const tagToken = props.tag;
    const tagName = !tagToken
        ? null
        : ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg));
    if (token.type === 'block-seq') {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken
            ? anchor.offset > tagToken.offset
                ? anchor
                : tagToken
            : (anchor ?? tagToken);
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
            const message = 'Missing newline after block sequence props';
            onError(lastProp, 'MISSING_CHAR', message);
        }
    }
    const expType = token.type === 'block-map'
        ? 'map'
        : token.type === 'block-seq'
            ? 'seq'
            : token.start.source === '{'
                ? 'map'
                : 'seq';
    // shortcut: check if it's a generic YAMLMap or YAMLSeq
    // before jumping into the custom tag logic.
    if (!tagToken ||
        !tagName ||
        tagName === '!' ||
        (tagName === YAMLMap.YAMLMap.tagName && expType === 'map') ||
        (tagName === YAMLSeq.YAMLSeq.tagName && expType === 'seq')) {
        return resolveCollection(CN, ctx, token, onError, tagName);
    }
    let tag = ctx.schema.tags.find(t => t.tag === tagName && t.collection === expType);
    if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
            ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
            tag = kt;
        }
        else {
            if (kt) {
                onError(tagToken, 'BAD_COLLECTION_TYPE', `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? 'scalar'}`, true);
            }
            else {
                onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, true);
            }
            return resolveCollection(CN, ctx, token, onError, tagName);
        }
    }
    const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
    const res = tag.resolve?.(coll, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg), ctx.options) ?? coll;
    const node = identity.isNode(res)
        ? res
        : new Scalar.Scalar(res);
    node.range = coll.range;
    node.tag = tagName;
    if (tag?.format)
        node.format = tag.format;
    return node;
}

exports.composeCollection = composeCollection;


/***/ }),

/***/ 3683:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Document = __nccwpck_require__(3021);
var composeNode = __nccwpck_require__(5937);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);

function composeDoc(options, directives, { offset, start, value, end }, onError) {
    const opts = Object.assign({ _directives: directives }, options);
    const doc = new Document.Document(undefined, opts);
    const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
    };
    const props = resolveProps.resolveProps(start, {
        indicator: 'doc-start',
        next: value ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
    });
    if (props.found) {
        doc.directives.docStart = true;
        if (value &&
            (value.type === 'block-map' || value.type === 'block-seq') &&
            !props.hasNewline)
            onError(props.end, 'MISSING_CHAR', 'Block collection cannot start on same line with directives-end marker');
    }
    // @ts-expect-error If Contents is set, let's trust the user
    doc.contents = value
        ? composeNode.composeNode(ctx, value, props, onError)
        : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
    const contentEnd = doc.contents.range[2];
    const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
    if (re.comment)
        doc.comment = re.comment;
    doc.range = [offset, contentEnd, re.offset];
    return doc;
}

exports.composeDoc = composeDoc;


/***/ }),

/***/ 5937:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var composeCollection = __nccwpck_require__(7349);
var composeScalar = __nccwpck_require__(5413);
var resolveEnd = __nccwpck_require__(7788);
var utilEmptyScalarPosition = __nccwpck_require__(2599);

const CN = { composeNode, composeEmptyNode };
function composeNode(ctx, token, props, onError) {
    const atKey = ctx.atKey;
    const { spaceBefore, comment, anchor, tag } = props;
    let node;
    let isSrcToken = true;
    switch (token.type) {
        case 'alias':
            node = composeAlias(ctx, token, onError);
            if (anchor || tag)
                onError(token, 'ALIAS_PROPS', 'An alias node must not specify any properties');
            break;
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'block-scalar':
            node = composeScalar.composeScalar(ctx, token, tag, onError);
            if (anchor)
                node.anchor = anchor.source.substring(1);
            break;
        case 'block-map':
        case 'block-seq':
        case 'flow-collection':
            try {
                node = composeCollection.composeCollection(CN, ctx, token, props, onError);
                if (anchor)
                    node.anchor = anchor.source.substring(1);
            }
            catch (error) {
                // Almost certainly here due to a stack overflow
                const message = error instanceof Error ? error.message : String(error);
                onError(token, 'RESOURCE_EXHAUSTION', message);
            }
            break;
        default: {
            const message = token.type === 'error'
                ? token.message
                : `Unsupported token (type: ${token.type})`;
            onError(token, 'UNEXPECTED_TOKEN', message);
            isSrcToken = false;
        }
    }
    node ?? (node = composeEmptyNode(ctx, token.offset, undefined, null, props, onError));
    if (anchor && node.anchor === '')
        onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    if (atKey &&
        ctx.options.stringKeys &&
        (!identity.isScalar(node) ||
            typeof node.value !== 'string' ||
            (node.tag && node.tag !== 'tag:yaml.org,2002:str'))) {
        const msg = 'With stringKeys, all keys must be strings';
        onError(tag ?? token, 'NON_STRING_KEY', msg);
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        if (token.type === 'scalar' && token.source === '')
            node.comment = comment;
        else
            node.commentBefore = comment;
    }
    // @ts-expect-error Type checking misses meaning of isSrcToken
    if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
    return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
    const token = {
        type: 'scalar',
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ''
    };
    const node = composeScalar.composeScalar(ctx, token, tag, onError);
    if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === '')
            onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        node.comment = comment;
        node.range[2] = end;
    }
    return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
    const alias = new Alias.Alias(source.substring(1));
    if (alias.source === '')
        onError(offset, 'BAD_ALIAS', 'Alias cannot be an empty string');
    if (alias.source.endsWith(':'))
        onError(offset + source.length - 1, 'BAD_ALIAS', 'Alias ending in : is ambiguous', true);
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
    alias.range = [offset, valueEnd, re.offset];
    if (re.comment)
        alias.comment = re.comment;
    return alias;
}

exports.composeEmptyNode = composeEmptyNode;
exports.composeNode = composeNode;


/***/ }),

/***/ 5413:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);

function composeScalar(ctx, token, tagToken, onError) {
    const { value, type, comment, range } = token.type === 'block-scalar'
        ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError)
        : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
    const tagName = tagToken
        ? ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg))
        : null;
    let tag;
    if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
    }
    else if (tagName)
        tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
    else if (token.type === 'scalar')
        tag = findScalarTagByTest(ctx, value, token, onError);
    else
        tag = ctx.schema[identity.SCALAR];
    let scalar;
    try {
        const res = tag.resolve(value, msg => onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
    }
    catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg);
        scalar = new Scalar.Scalar(value);
    }
    scalar.range = range;
    scalar.source = value;
    if (type)
        scalar.type = type;
    if (tagName)
        scalar.tag = tagName;
    if (tag.format)
        scalar.format = tag.format;
    if (comment)
        scalar.comment = comment;
    return scalar;
}
function findScalarTagByName(schema, value, tagName, tagToken, onError) {
    if (tagName === '!')
        return schema[identity.SCALAR]; // non-specific tag
    const matchWithTest = [];
    for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
            if (tag.default && tag.test)
                matchWithTest.push(tag);
            else
                return tag;
        }
    }
    for (const tag of matchWithTest)
        if (tag.test?.test(value))
            return tag;
    const kt = schema.knownTags[tagName];
    if (kt && !kt.collection) {
        // Ensure that the known tag is available for stringifying,
        // but does not get used by default.
        schema.tags.push(Object.assign({}, kt, { default: false, test: undefined }));
        return kt;
    }
    onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, tagName !== 'tag:yaml.org,2002:str');
    return schema[identity.SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
    const tag = schema.tags.find(tag => (tag.default === true || (atKey && tag.default === 'key')) &&
        tag.test?.test(value)) || schema[identity.SCALAR];
    if (schema.compat) {
        const compat = schema.compat.find(tag => tag.default && tag.test?.test(value)) ??
            schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
            const ts = directives.tagString(tag.tag);
            const cs = directives.tagString(compat.tag);
            const msg = `Value may be parsed as either ${ts} or ${cs}`;
            onError(token, 'TAG_RESOLVE_FAILED', msg, true);
        }
    }
    return tag;
}

exports.composeScalar = composeScalar;


/***/ }),

/***/ 9984:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var directives = __nccwpck_require__(1342);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var identity = __nccwpck_require__(1127);
var composeDoc = __nccwpck_require__(3683);
var resolveEnd = __nccwpck_require__(7788);

function getErrorPos(src) {
    if (typeof src === 'number')
        return [src, src + 1];
    if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
    const { offset, source } = src;
    return [offset, offset + (typeof source === 'string' ? source.length : 1)];
}
function parsePrelude(prelude) {
    let comment = '';
    let atComment = false;
    let afterEmptyLine = false;
    for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
            case '#':
                comment +=
                    (comment === '' ? '' : afterEmptyLine ? '\n\n' : '\n') +
                        (source.substring(1) || ' ');
                atComment = true;
                afterEmptyLine = false;
                break;
            case '%':
                if (prelude[i + 1]?.[0] !== '#')
                    i += 1;
                atComment = false;
                break;
            default:
                // This may be wrong after doc-end, but in that case it doesn't matter
                if (!atComment)
                    afterEmptyLine = true;
                atComment = false;
        }
    }
    return { comment, afterEmptyLine };
}
/**
 * Compose a stream of CST nodes into a stream of YAML Documents.
 *
 * ```ts
 * import { Composer, Parser } from 'yaml'
 *
 * const src: string = ...
 * const tokens = new Parser().parse(src)
 * const docs = new Composer().compose(tokens)
 * ```
 */
class Composer {
    constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
            const pos = getErrorPos(source);
            if (warning)
                this.warnings.push(new errors.YAMLWarning(pos, code, message));
            else
                this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        this.directives = new directives.Directives({ version: options.version || '1.2' });
        this.options = options;
    }
    decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        //console.log({ dc: doc.comment, prelude, comment })
        if (comment) {
            const dc = doc.contents;
            if (afterDoc) {
                doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
            }
            else if (afterEmptyLine || doc.directives.docStart || !dc) {
                doc.commentBefore = comment;
            }
            else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
                let it = dc.items[0];
                if (identity.isPair(it))
                    it = it.key;
                const cb = it.commentBefore;
                it.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
            else {
                const cb = dc.commentBefore;
                dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
        }
        if (afterDoc) {
            for (let i = 0; i < this.errors.length; ++i)
                doc.errors.push(this.errors[i]);
            for (let i = 0; i < this.warnings.length; ++i)
                doc.warnings.push(this.warnings[i]);
        }
        else {
            doc.errors = this.errors;
            doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
    }
    /**
     * Current stream status information.
     *
     * Mostly useful at the end of input for an empty stream.
     */
    streamInfo() {
        return {
            comment: parsePrelude(this.prelude).comment,
            directives: this.directives,
            errors: this.errors,
            warnings: this.warnings
        };
    }
    /**
     * Compose tokens into documents.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
            yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
    }
    /** Advance the composer by one CST token. */
    *next(token) {
        if (node_process.env.LOG_STREAM)
            console.dir(token, { depth: null });
        switch (token.type) {
            case 'directive':
                this.directives.add(token.source, (offset, message, warning) => {
                    const pos = getErrorPos(token);
                    pos[0] += offset;
                    this.onError(pos, 'BAD_DIRECTIVE', message, warning);
                });
                this.prelude.push(token.source);
                this.atDirectives = true;
                break;
            case 'document': {
                const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
                if (this.atDirectives && !doc.directives.docStart)
                    this.onError(token, 'MISSING_CHAR', 'Missing directives-end/doc-start indicator line');
                this.decorate(doc, false);
                if (this.doc)
                    yield this.doc;
                this.doc = doc;
                this.atDirectives = false;
                break;
            }
            case 'byte-order-mark':
            case 'space':
                break;
            case 'comment':
            case 'newline':
                this.prelude.push(token.source);
                break;
            case 'error': {
                const msg = token.source
                    ? `${token.message}: ${JSON.stringify(token.source)}`
                    : token.message;
                const error = new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg);
                if (this.atDirectives || !this.doc)
                    this.errors.push(error);
                else
                    this.doc.errors.push(error);
                break;
            }
            case 'doc-end': {
                if (!this.doc) {
                    const msg = 'Unexpected doc-end without preceding document';
                    this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg));
                    break;
                }
                this.doc.directives.docEnd = true;
                const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
                this.decorate(this.doc, true);
                if (end.comment) {
                    const dc = this.doc.comment;
                    this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
                }
                this.doc.range[2] = end.offset;
                break;
            }
            default:
                this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', `Unsupported token ${token.type}`));
        }
    }
    /**
     * Call at end of input to yield any remaining document.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
            this.decorate(this.doc, true);
            yield this.doc;
            this.doc = null;
        }
        else if (forceDoc) {
            const opts = Object.assign({ _directives: this.directives }, this.options);
            const doc = new Document.Document(undefined, opts);
            if (this.atDirectives)
                this.onError(endOffset, 'MISSING_CHAR', 'Missing directives-end indicator line');
            doc.range = [0, endOffset, endOffset];
            this.decorate(doc, false);
            yield doc;
        }
    }
}

exports.Composer = Composer;


/***/ }),

/***/ 7103:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilFlowIndentCheck = __nccwpck_require__(4051);
var utilMapIncludes = __nccwpck_require__(1187);

const startColMsg = 'All mapping items must start at the same column';
function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
    const map = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    let offset = bm.offset;
    let commentEnd = null;
    for (const collItem of bm.items) {
        const { start, key, sep, value } = collItem;
        // key properties
        const keyProps = resolveProps.resolveProps(start, {
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: bm.indent,
            startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
            if (key) {
                if (key.type === 'block-seq')
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'A block sequence may not be used as an implicit map key');
                else if ('indent' in key && key.indent !== bm.indent)
                    onError(offset, 'BAD_INDENT', startColMsg);
            }
            if (!keyProps.anchor && !keyProps.tag && !sep) {
                commentEnd = keyProps.end;
                if (keyProps.comment) {
                    if (map.comment)
                        map.comment += '\n' + keyProps.comment;
                    else
                        map.comment = keyProps.comment;
                }
                continue;
            }
            if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
                onError(key ?? start[start.length - 1], 'MULTILINE_IMPLICIT_KEY', 'Implicit keys need to be on a single line');
            }
        }
        else if (keyProps.found?.indent !== bm.indent) {
            onError(offset, 'BAD_INDENT', startColMsg);
        }
        // key value
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key
            ? composeNode(ctx, key, keyProps, onError)
            : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
            onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
        // value properties
        const valueProps = resolveProps.resolveProps(sep ?? [], {
            indicator: 'map-value-ind',
            next: value,
            offset: keyNode.range[2],
            onError,
            parentIndent: bm.indent,
            startOnNewline: !key || key.type === 'block-scalar'
        });
        offset = valueProps.end;
        if (valueProps.found) {
            if (implicitKey) {
                if (value?.type === 'block-map' && !valueProps.hasNewline)
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'Nested mappings are not allowed in compact mappings');
                if (ctx.options.strict &&
                    keyProps.start < valueProps.found.offset - 1024)
                    onError(keyNode.range, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit block mapping key');
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
            if (ctx.schema.compat)
                utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
            offset = valueNode.range[2];
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
        else {
            // key with no value
            if (implicitKey)
                onError(keyNode.range, 'MISSING_CHAR', 'Implicit map keys need to be followed by map values');
            if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
    }
    if (commentEnd && commentEnd < offset)
        onError(commentEnd, 'IMPOSSIBLE', 'Map comment with trailing content');
    map.range = [bm.offset, offset, commentEnd ?? offset];
    return map;
}

exports.resolveBlockMap = resolveBlockMap;


/***/ }),

/***/ 8913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function resolveBlockScalar(ctx, scalar, onError) {
    const start = scalar.offset;
    const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
    if (!header)
        return { value: '', type: null, comment: '', range: [start, start, start] };
    const type = header.mode === '>' ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
    const lines = scalar.source ? splitLines(scalar.source) : [];
    // determine the end of content & start of chomping
    let chompStart = lines.length;
    for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === '' || content === '\r')
            chompStart = i;
        else
            break;
    }
    // shortcut for empty contents
    if (chompStart === 0) {
        const value = header.chomp === '+' && lines.length > 0
            ? '\n'.repeat(Math.max(1, lines.length - 1))
            : '';
        let end = start + header.length;
        if (scalar.source)
            end += scalar.source.length;
        return { value, type, comment: header.comment, range: [start, end, end] };
    }
    // find the indentation level to trim from start
    let trimIndent = scalar.indent + header.indent;
    let offset = scalar.offset + header.length;
    let contentStart = 0;
    for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === '' || content === '\r') {
            if (header.indent === 0 && indent.length > trimIndent)
                trimIndent = indent.length;
        }
        else {
            if (indent.length < trimIndent) {
                const message = 'Block scalars with more-indented leading empty lines must use an explicit indentation indicator';
                onError(offset + indent.length, 'MISSING_CHAR', message);
            }
            if (header.indent === 0)
                trimIndent = indent.length;
            contentStart = i;
            if (trimIndent === 0 && !ctx.atRoot) {
                const message = 'Block scalar values in collections must be indented';
                onError(offset, 'BAD_INDENT', message);
            }
            break;
        }
        offset += indent.length + content.length + 1;
    }
    // include trailing more-indented empty lines in content
    for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
            chompStart = i + 1;
    }
    let value = '';
    let sep = '';
    let prevMoreIndented = false;
    // leading whitespace is kept intact
    for (let i = 0; i < contentStart; ++i)
        value += lines[i][0].slice(trimIndent) + '\n';
    for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === '\r';
        if (crlf)
            content = content.slice(0, -1);
        /* istanbul ignore if already caught in lexer */
        if (content && indent.length < trimIndent) {
            const src = header.indent
                ? 'explicit indentation indicator'
                : 'first line';
            const message = `Block scalar lines must not be less indented than their ${src}`;
            onError(offset - content.length - (crlf ? 2 : 1), 'BAD_INDENT', message);
            indent = '';
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
        }
        else if (indent.length > trimIndent || content[0] === '\t') {
            // more-indented content within a folded block
            if (sep === ' ')
                sep = '\n';
            else if (!prevMoreIndented && sep === '\n')
                sep = '\n\n';
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
            prevMoreIndented = true;
        }
        else if (content === '') {
            // empty line
            if (sep === '\n')
                value += '\n';
            else
                sep = '\n';
        }
        else {
            value += sep + content;
            sep = ' ';
            prevMoreIndented = false;
        }
    }
    switch (header.chomp) {
        case '-':
            break;
        case '+':
            for (let i = chompStart; i < lines.length; ++i)
                value += '\n' + lines[i][0].slice(trimIndent);
            if (value[value.length - 1] !== '\n')
                value += '\n';
            break;
        default:
            value += '\n';
    }
    const end = start + header.length + scalar.source.length;
    return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
    /* istanbul ignore if should not happen */
    if (props[0].type !== 'block-scalar-header') {
        onError(props[0], 'IMPOSSIBLE', 'Block scalar header not found');
        return null;
    }
    const { source } = props[0];
    const mode = source[0];
    let indent = 0;
    let chomp = '';
    let error = -1;
    for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === '-' || ch === '+'))
            chomp = ch;
        else {
            const n = Number(ch);
            if (!indent && n)
                indent = n;
            else if (error === -1)
                error = offset + i;
        }
    }
    if (error !== -1)
        onError(error, 'UNEXPECTED_TOKEN', `Block scalar header includes extra characters: ${source}`);
    let hasSpace = false;
    let comment = '';
    let length = source.length;
    for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
            case 'space':
                hasSpace = true;
            // fallthrough
            case 'newline':
                length += token.source.length;
                break;
            case 'comment':
                if (strict && !hasSpace) {
                    const message = 'Comments must be separated from other tokens by white space characters';
                    onError(token, 'MISSING_CHAR', message);
                }
                length += token.source.length;
                comment = token.source.substring(1);
                break;
            case 'error':
                onError(token, 'UNEXPECTED_TOKEN', token.message);
                length += token.source.length;
                break;
            /* istanbul ignore next should not happen */
            default: {
                const message = `Unexpected token in block scalar header: ${token.type}`;
                onError(token, 'UNEXPECTED_TOKEN', message);
                const ts = token.source;
                if (ts && typeof ts === 'string')
                    length += ts.length;
            }
        }
    }
    return { mode, indent, chomp, comment, length };
}
/** @returns Array of lines split up as `[indent, content]` */
function splitLines(source) {
    const split = source.split(/\n( *)/);
    const first = split[0];
    const m = first.match(/^( *)/);
    const line0 = m?.[1]
        ? [m[1], first.slice(m[1].length)]
        : ['', first];
    const lines = [line0];
    for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
    return lines;
}

exports.resolveBlockScalar = resolveBlockScalar;


/***/ }),

/***/ 334:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var YAMLSeq = __nccwpck_require__(2223);
var resolveProps = __nccwpck_require__(4631);
var utilFlowIndentCheck = __nccwpck_require__(4051);

function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
    const seq = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = bs.offset;
    let commentEnd = null;
    for (const { start, value } of bs.items) {
        const props = resolveProps.resolveProps(start, {
            indicator: 'seq-item-ind',
            next: value,
            offset,
            onError,
            parentIndent: bs.indent,
            startOnNewline: true
        });
        if (!props.found) {
            if (props.anchor || props.tag || value) {
                if (value?.type === 'block-seq')
                    onError(props.end, 'BAD_INDENT', 'All sequence items must start at the same column');
                else
                    onError(offset, 'MISSING_CHAR', 'Sequence item without - indicator');
            }
            else {
                commentEnd = props.end;
                if (props.comment)
                    seq.comment = props.comment;
                continue;
            }
        }
        const node = value
            ? composeNode(ctx, value, props, onError)
            : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
        offset = node.range[2];
        seq.items.push(node);
    }
    seq.range = [bs.offset, offset, commentEnd ?? offset];
    return seq;
}

exports.resolveBlockSeq = resolveBlockSeq;


/***/ }),

/***/ 7788:
/***/ ((__unused_webpack_module, exports) => {



function resolveEnd(end, offset, reqSpace, onError) {
    let comment = '';
    if (end) {
        let hasSpace = false;
        let sep = '';
        for (const token of end) {
            const { source, type } = token;
            switch (type) {
                case 'space':
                    hasSpace = true;
                    break;
                case 'comment': {
                    if (reqSpace && !hasSpace)
                        onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                    const cb = source.substring(1) || ' ';
                    if (!comment)
                        comment = cb;
                    else
                        comment += sep + cb;
                    sep = '';
                    break;
                }
                case 'newline':
                    if (comment)
                        sep += source;
                    hasSpace = true;
                    break;
                default:
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${type} at node end`);
            }
            offset += source.length;
        }
    }
    return { comment, offset };
}

exports.resolveEnd = resolveEnd;


/***/ }),

/***/ 3142:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var resolveEnd = __nccwpck_require__(7788);
var resolveProps = __nccwpck_require__(4631);
var utilContainsNewline = __nccwpck_require__(9499);
var utilMapIncludes = __nccwpck_require__(1187);

const blockMsg = 'Block collections are not allowed within flow collections';
const isBlock = (token) => token && (token.type === 'block-map' || token.type === 'block-seq');
function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
    const isMap = fc.start.source === '{';
    const fcName = isMap ? 'flow map' : 'flow sequence';
    const NodeClass = (tag?.nodeClass ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq));
    const coll = new NodeClass(ctx.schema);
    coll.flow = true;
    const atRoot = ctx.atRoot;
    if (atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = fc.offset + fc.start.source.length;
    for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key, sep, value } = collItem;
        const props = resolveProps.resolveProps(start, {
            flow: fcName,
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
        });
        if (!props.found) {
            if (!props.anchor && !props.tag && !sep && !value) {
                if (i === 0 && props.comma)
                    onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
                else if (i < fc.items.length - 1)
                    onError(props.start, 'UNEXPECTED_TOKEN', `Unexpected empty item in ${fcName}`);
                if (props.comment) {
                    if (coll.comment)
                        coll.comment += '\n' + props.comment;
                    else
                        coll.comment = props.comment;
                }
                offset = props.end;
                continue;
            }
            if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key))
                onError(key, // checked by containsNewline()
                'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
        }
        if (i === 0) {
            if (props.comma)
                onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
        }
        else {
            if (!props.comma)
                onError(props.start, 'MISSING_CHAR', `Missing , between ${fcName} items`);
            if (props.comment) {
                let prevItemComment = '';
                loop: for (const st of start) {
                    switch (st.type) {
                        case 'comma':
                        case 'space':
                            break;
                        case 'comment':
                            prevItemComment = st.source.substring(1);
                            break loop;
                        default:
                            break loop;
                    }
                }
                if (prevItemComment) {
                    let prev = coll.items[coll.items.length - 1];
                    if (identity.isPair(prev))
                        prev = prev.value ?? prev.key;
                    if (prev.comment)
                        prev.comment += '\n' + prevItemComment;
                    else
                        prev.comment = prevItemComment;
                    props.comment = props.comment.substring(prevItemComment.length + 1);
                }
            }
        }
        if (!isMap && !sep && !props.found) {
            // item is a value in a seq
            // → key & sep are empty, start does not include ? or :
            const valueNode = value
                ? composeNode(ctx, value, props, onError)
                : composeEmptyNode(ctx, props.end, sep, null, props, onError);
            coll.items.push(valueNode);
            offset = valueNode.range[2];
            if (isBlock(value))
                onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
        }
        else {
            // item is a key+value pair
            // key value
            ctx.atKey = true;
            const keyStart = props.end;
            const keyNode = key
                ? composeNode(ctx, key, props, onError)
                : composeEmptyNode(ctx, keyStart, start, null, props, onError);
            if (isBlock(key))
                onError(keyNode.range, 'BLOCK_IN_FLOW', blockMsg);
            ctx.atKey = false;
            // value properties
            const valueProps = resolveProps.resolveProps(sep ?? [], {
                flow: fcName,
                indicator: 'map-value-ind',
                next: value,
                offset: keyNode.range[2],
                onError,
                parentIndent: fc.indent,
                startOnNewline: false
            });
            if (valueProps.found) {
                if (!isMap && !props.found && ctx.options.strict) {
                    if (sep)
                        for (const st of sep) {
                            if (st === valueProps.found)
                                break;
                            if (st.type === 'newline') {
                                onError(st, 'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
                                break;
                            }
                        }
                    if (props.start < valueProps.found.offset - 1024)
                        onError(valueProps.found, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit flow sequence key');
                }
            }
            else if (value) {
                if ('source' in value && value.source?.[0] === ':')
                    onError(value, 'MISSING_CHAR', `Missing space after : in ${fcName}`);
                else
                    onError(valueProps.start, 'MISSING_CHAR', `Missing , or : between ${fcName} items`);
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : valueProps.found
                    ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError)
                    : null;
            if (valueNode) {
                if (isBlock(value))
                    onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
            }
            else if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            if (isMap) {
                const map = coll;
                if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
                    onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
                map.items.push(pair);
            }
            else {
                const map = new YAMLMap.YAMLMap(ctx.schema);
                map.flow = true;
                map.items.push(pair);
                const endRange = (valueNode ?? keyNode).range;
                map.range = [keyNode.range[0], endRange[1], endRange[2]];
                coll.items.push(map);
            }
            offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
    }
    const expectedEnd = isMap ? '}' : ']';
    const [ce, ...ee] = fc.end;
    let cePos = offset;
    if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
    else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot
            ? `${name} must end with a ${expectedEnd}`
            : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? 'MISSING_CHAR' : 'BAD_INDENT', msg);
        if (ce && ce.source.length !== 1)
            ee.unshift(ce);
    }
    if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
            if (coll.comment)
                coll.comment += '\n' + end.comment;
            else
                coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
    }
    else {
        coll.range = [fc.offset, cePos, cePos];
    }
    return coll;
}

exports.resolveFlowCollection = resolveFlowCollection;


/***/ }),

/***/ 6842:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var resolveEnd = __nccwpck_require__(7788);

function resolveFlowScalar(scalar, strict, onError) {
    const { offset, type, source, end } = scalar;
    let _type;
    let value;
    const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
    switch (type) {
        case 'scalar':
            _type = Scalar.Scalar.PLAIN;
            value = plainValue(source, _onError);
            break;
        case 'single-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_SINGLE;
            value = singleQuotedValue(source, _onError);
            break;
        case 'double-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_DOUBLE;
            value = doubleQuotedValue(source, _onError);
            break;
        /* istanbul ignore next should not happen */
        default:
            onError(scalar, 'UNEXPECTED_TOKEN', `Expected a flow scalar value, but found: ${type}`);
            return {
                value: '',
                type: null,
                comment: '',
                range: [offset, offset + source.length, offset + source.length]
            };
    }
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
    return {
        value,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
    };
}
function plainValue(source, onError) {
    let badChar = '';
    switch (source[0]) {
        /* istanbul ignore next should not happen */
        case '\t':
            badChar = 'a tab character';
            break;
        case ',':
            badChar = 'flow indicator character ,';
            break;
        case '%':
            badChar = 'directive indicator character %';
            break;
        case '|':
        case '>': {
            badChar = `block scalar indicator ${source[0]}`;
            break;
        }
        case '@':
        case '`': {
            badChar = `reserved character ${source[0]}`;
            break;
        }
    }
    if (badChar)
        onError(0, 'BAD_SCALAR_START', `Plain value cannot start with ${badChar}`);
    return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
    if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, 'MISSING_CHAR', "Missing closing 'quote");
    return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
    const line = /(.*?)\r?\n/sy;
    let match = line.exec(source);
    if (!match)
        return source;
    /**
     * The negative lookbehinds in these RegExps are to
     * prevent causing a polynomial search time in certain cases.
     *
     * The try-catch is for Safari < 16.4 and other old browsers:
     * https://caniuse.com/js-regexp-lookbehind
     */
    let trimEnd, trimBoth;
    try {
        trimEnd = new RegExp('(?<![ \t])[ \t]+$');
        trimBoth = new RegExp('^[ \t]+|(?<![ \t])[ \t]+$', 'g');
    }
    catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
    }
    let res = match[1].replace(trimEnd, '');
    let sep = ' ';
    let pos = line.lastIndex;
    while ((match = line.exec(source))) {
        const lm = match[1].replace(trimBoth, '');
        if (lm === '') {
            if (sep === '\n')
                res += sep;
            else
                sep = '\n';
        }
        else {
            res += sep + lm;
            sep = ' ';
        }
        pos = line.lastIndex;
    }
    const last = /[ \t]*(.*)/sy;
    last.lastIndex = pos;
    match = last.exec(source);
    return res + sep + (match?.[1] ?? '');
}
function doubleQuotedValue(source, onError) {
    let res = '';
    for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === '\r' && source[i + 1] === '\n')
            continue;
        if (ch === '\n') {
            const { fold, offset } = foldNewline(source, i);
            res += fold;
            i = offset;
        }
        else if (ch === '\\') {
            let next = source[++i];
            const cc = escapeCodes[next];
            if (cc)
                res += cc;
            else if (next === '\n') {
                // skip escaped newlines, but still trim the following line
                next = source[i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === '\r' && source[i + 1] === '\n') {
                // skip escaped CRLF newlines, but still trim the following line
                next = source[++i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === 'x' || next === 'u' || next === 'U') {
                const length = next === 'x' ? 2 : next === 'u' ? 4 : 8;
                res += parseCharCode(source, i + 1, length, onError);
                i += length;
            }
            else {
                const raw = source.substr(i - 1, 2);
                onError(i - 1, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
                res += raw;
            }
        }
        else if (ch === ' ' || ch === '\t') {
            // trim trailing whitespace
            const wsStart = i;
            let next = source[i + 1];
            while (next === ' ' || next === '\t')
                next = source[++i + 1];
            if (next !== '\n' && !(next === '\r' && source[i + 2] === '\n'))
                res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        }
        else {
            res += ch;
        }
    }
    if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, 'MISSING_CHAR', 'Missing closing "quote');
    return res;
}
/**
 * Fold a single newline into a space, multiple newlines to N - 1 newlines.
 * Presumes `source[offset] === '\n'`
 */
function foldNewline(source, offset) {
    let fold = '';
    let ch = source[offset + 1];
    while (ch === ' ' || ch === '\t' || ch === '\n' || ch === '\r') {
        if (ch === '\r' && source[offset + 2] !== '\n')
            break;
        if (ch === '\n')
            fold += '\n';
        offset += 1;
        ch = source[offset + 1];
    }
    if (!fold)
        fold = ' ';
    return { fold, offset };
}
const escapeCodes = {
    '0': '\0', // null character
    a: '\x07', // bell character
    b: '\b', // backspace
    e: '\x1b', // escape character
    f: '\f', // form feed
    n: '\n', // line feed
    r: '\r', // carriage return
    t: '\t', // horizontal tab
    v: '\v', // vertical tab
    N: '\u0085', // Unicode next line
    _: '\u00a0', // Unicode non-breaking space
    L: '\u2028', // Unicode line separator
    P: '\u2029', // Unicode paragraph separator
    ' ': ' ',
    '"': '"',
    '/': '/',
    '\\': '\\',
    '\t': '\t'
};
function parseCharCode(source, offset, length, onError) {
    const cc = source.substr(offset, length);
    const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
    const code = ok ? parseInt(cc, 16) : NaN;
    try {
        return String.fromCodePoint(code);
    }
    catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
        return raw;
    }
}

exports.resolveFlowScalar = resolveFlowScalar;


/***/ }),

/***/ 4631:
/***/ ((__unused_webpack_module, exports) => {



function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
    let spaceBefore = false;
    let atNewline = startOnNewline;
    let hasSpace = startOnNewline;
    let comment = '';
    let commentSep = '';
    let hasNewline = false;
    let reqSpace = false;
    let tab = null;
    let anchor = null;
    let tag = null;
    let newlineAfterProp = null;
    let comma = null;
    let found = null;
    let start = null;
    for (const token of tokens) {
        if (reqSpace) {
            if (token.type !== 'space' &&
                token.type !== 'newline' &&
                token.type !== 'comma')
                onError(token.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
            reqSpace = false;
        }
        if (tab) {
            if (atNewline && token.type !== 'comment' && token.type !== 'newline') {
                onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
            }
            tab = null;
        }
        switch (token.type) {
            case 'space':
                // At the doc level, tabs at line start may be parsed
                // as leading white space rather than indentation.
                // In a flow collection, only the parser handles indent.
                if (!flow &&
                    (indicator !== 'doc-start' || next?.type !== 'flow-collection') &&
                    token.source.includes('\t')) {
                    tab = token;
                }
                hasSpace = true;
                break;
            case 'comment': {
                if (!hasSpace)
                    onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                const cb = token.source.substring(1) || ' ';
                if (!comment)
                    comment = cb;
                else
                    comment += commentSep + cb;
                commentSep = '';
                atNewline = false;
                break;
            }
            case 'newline':
                if (atNewline) {
                    if (comment)
                        comment += token.source;
                    else if (!found || indicator !== 'seq-item-ind')
                        spaceBefore = true;
                }
                else
                    commentSep += token.source;
                atNewline = true;
                hasNewline = true;
                if (anchor || tag)
                    newlineAfterProp = token;
                hasSpace = true;
                break;
            case 'anchor':
                if (anchor)
                    onError(token, 'MULTIPLE_ANCHORS', 'A node can have at most one anchor');
                if (token.source.endsWith(':'))
                    onError(token.offset + token.source.length - 1, 'BAD_ALIAS', 'Anchor ending in : is ambiguous', true);
                anchor = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            case 'tag': {
                if (tag)
                    onError(token, 'MULTIPLE_TAGS', 'A node can have at most one tag');
                tag = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            }
            case indicator:
                // Could here handle preceding comments differently
                if (anchor || tag)
                    onError(token, 'BAD_PROP_ORDER', `Anchors and tags must be after the ${token.source} indicator`);
                if (found)
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.source} in ${flow ?? 'collection'}`);
                found = token;
                atNewline =
                    indicator === 'seq-item-ind' || indicator === 'explicit-key-ind';
                hasSpace = false;
                break;
            case 'comma':
                if (flow) {
                    if (comma)
                        onError(token, 'UNEXPECTED_TOKEN', `Unexpected , in ${flow}`);
                    comma = token;
                    atNewline = false;
                    hasSpace = false;
                    break;
                }
            // else fallthrough
            default:
                onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.type} token`);
                atNewline = false;
                hasSpace = false;
        }
    }
    const last = tokens[tokens.length - 1];
    const end = last ? last.offset + last.source.length : offset;
    if (reqSpace &&
        next &&
        next.type !== 'space' &&
        next.type !== 'newline' &&
        next.type !== 'comma' &&
        (next.type !== 'scalar' || next.source !== '')) {
        onError(next.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
    }
    if (tab &&
        ((atNewline && tab.indent <= parentIndent) ||
            next?.type === 'block-map' ||
            next?.type === 'block-seq'))
        onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
    return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
    };
}

exports.resolveProps = resolveProps;


/***/ }),

/***/ 9499:
/***/ ((__unused_webpack_module, exports) => {



function containsNewline(key) {
    if (!key)
        return null;
    switch (key.type) {
        case 'alias':
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            if (key.source.includes('\n'))
                return true;
            if (key.end)
                for (const st of key.end)
                    if (st.type === 'newline')
                        return true;
            return false;
        case 'flow-collection':
            for (const it of key.items) {
                for (const st of it.start)
                    if (st.type === 'newline')
                        return true;
                if (it.sep)
                    for (const st of it.sep)
                        if (st.type === 'newline')
                            return true;
                if (containsNewline(it.key) || containsNewline(it.value))
                    return true;
            }
            return false;
        default:
            return true;
    }
}

exports.containsNewline = containsNewline;


/***/ }),

/***/ 2599:
/***/ ((__unused_webpack_module, exports) => {



function emptyScalarPosition(offset, before, pos) {
    if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
            let st = before[i];
            switch (st.type) {
                case 'space':
                case 'comment':
                case 'newline':
                    offset -= st.source.length;
                    continue;
            }
            // Technically, an empty scalar is immediately after the last non-empty
            // node, but it's more useful to place it after any whitespace.
            st = before[++i];
            while (st?.type === 'space') {
                offset += st.source.length;
                st = before[++i];
            }
            break;
        }
    }
    return offset;
}

exports.emptyScalarPosition = emptyScalarPosition;


/***/ }),

/***/ 4051:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var utilContainsNewline = __nccwpck_require__(9499);

function flowIndentCheck(indent, fc, onError) {
    if (fc?.type === 'flow-collection') {
        const end = fc.end[0];
        if (end.indent === indent &&
            (end.source === ']' || end.source === '}') &&
            utilContainsNewline.containsNewline(fc)) {
            const msg = 'Flow end indicator should be more indented than parent';
            onError(end, 'BAD_INDENT', msg, true);
        }
    }
}

exports.flowIndentCheck = flowIndentCheck;


/***/ }),

/***/ 1187:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

function mapIncludes(ctx, items, search) {
    const { uniqueKeys } = ctx.options;
    if (uniqueKeys === false)
        return false;
    const isEqual = typeof uniqueKeys === 'function'
        ? uniqueKeys
        : (a, b) => a === b || (identity.isScalar(a) && identity.isScalar(b) && a.value === b.value);
    return items.some(pair => isEqual(pair.key, search));
}

exports.mapIncludes = mapIncludes;


/***/ }),

/***/ 3021:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var toJS = __nccwpck_require__(4043);
var Schema = __nccwpck_require__(5840);
var stringifyDocument = __nccwpck_require__(6829);
var anchors = __nccwpck_require__(1596);
var applyReviver = __nccwpck_require__(3661);
var createNode = __nccwpck_require__(2404);
var directives = __nccwpck_require__(1342);

class Document {
    constructor(value, replacer, options) {
        /** A comment before this Document */
        this.commentBefore = null;
        /** A comment immediately after this Document */
        this.comment = null;
        /** Errors encountered during parsing. */
        this.errors = [];
        /** Warnings encountered during parsing. */
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === 'function' || Array.isArray(replacer)) {
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const opt = Object.assign({
            intAsBigInt: false,
            keepSourceTokens: false,
            logLevel: 'warn',
            prettyErrors: true,
            strict: true,
            stringKeys: false,
            uniqueKeys: true,
            version: '1.2'
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
            this.directives = options._directives.atDocument();
            if (this.directives.yaml.explicit)
                version = this.directives.yaml.version;
        }
        else
            this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        // @ts-expect-error We can't really know that this matches Contents.
        this.contents =
            value === undefined ? null : this.createNode(value, _replacer, options);
    }
    /**
     * Create a deep copy of this Document and its contents.
     *
     * Custom Node values that inherit from `Object` still refer to their original instances.
     */
    clone() {
        const copy = Object.create(Document.prototype, {
            [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
            copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        // @ts-expect-error We can't really know that this matches Contents.
        copy.contents = identity.isNode(this.contents)
            ? this.contents.clone(copy.schema)
            : this.contents;
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** Adds a value to the document. */
    add(value) {
        if (assertCollection(this.contents))
            this.contents.add(value);
    }
    /** Adds a value to the document. */
    addIn(path, value) {
        if (assertCollection(this.contents))
            this.contents.addIn(path, value);
    }
    /**
     * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
     *
     * If `node` already has an anchor, `name` is ignored.
     * Otherwise, the `node.anchor` value will be set to `name`,
     * or if an anchor with that name is already present in the document,
     * `name` will be used as a prefix for a new unique anchor.
     * If `name` is undefined, the generated anchor will use 'a' as a prefix.
     */
    createAlias(node, name) {
        if (!node.anchor) {
            const prev = anchors.anchorNames(this);
            node.anchor =
                // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
                !name || prev.has(name) ? anchors.findNewAnchor(name || 'a', prev) : name;
        }
        return new Alias.Alias(node.anchor);
    }
    createNode(value, replacer, options) {
        let _replacer = undefined;
        if (typeof replacer === 'function') {
            value = replacer.call({ '': value }, '', value);
            _replacer = replacer;
        }
        else if (Array.isArray(replacer)) {
            const keyToStr = (v) => typeof v === 'number' || v instanceof String || v instanceof Number;
            const asStr = replacer.filter(keyToStr).map(String);
            if (asStr.length > 0)
                replacer = replacer.concat(asStr);
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, 
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        anchorPrefix || 'a');
        const ctx = {
            aliasDuplicateObjects: aliasDuplicateObjects ?? true,
            keepUndefined: keepUndefined ?? false,
            onAnchor,
            onTagObj,
            replacer: _replacer,
            schema: this.schema,
            sourceObjects
        };
        const node = createNode.createNode(value, tag, ctx);
        if (flow && identity.isCollection(node))
            node.flow = true;
        setAnchors();
        return node;
    }
    /**
     * Convert a key and a value into a `Pair` using the current schema,
     * recursively wrapping all values as `Scalar` or `Collection` nodes.
     */
    createPair(key, value, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value, null, options);
        return new Pair.Pair(k, v);
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        if (Collection.isEmptyPath(path)) {
            if (this.contents == null)
                return false;
            // @ts-expect-error Presumed impossible if Strict extends false
            this.contents = null;
            return true;
        }
        return assertCollection(this.contents)
            ? this.contents.deleteIn(path)
            : false;
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    get(key, keepScalar) {
        return identity.isCollection(this.contents)
            ? this.contents.get(key, keepScalar)
            : undefined;
    }
    /**
     * Returns item at `path`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        if (Collection.isEmptyPath(path))
            return !keepScalar && identity.isScalar(this.contents)
                ? this.contents.value
                : this.contents;
        return identity.isCollection(this.contents)
            ? this.contents.getIn(path, keepScalar)
            : undefined;
    }
    /**
     * Checks if the document includes a value with the key `key`.
     */
    has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
    }
    /**
     * Checks if the document includes a value at `path`.
     */
    hasIn(path) {
        if (Collection.isEmptyPath(path))
            return this.contents !== undefined;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    set(key, value) {
        if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, [key], value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.set(key, value);
        }
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        if (Collection.isEmptyPath(path)) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = value;
        }
        else if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.setIn(path, value);
        }
    }
    /**
     * Change the YAML version and schema used by the document.
     * A `null` version disables support for directives, explicit tags, anchors, and aliases.
     * It also requires the `schema` option to be given as a `Schema` instance value.
     *
     * Overrides all previously set schema options.
     */
    setSchema(version, options = {}) {
        if (typeof version === 'number')
            version = String(version);
        let opt;
        switch (version) {
            case '1.1':
                if (this.directives)
                    this.directives.yaml.version = '1.1';
                else
                    this.directives = new directives.Directives({ version: '1.1' });
                opt = { resolveKnownTags: false, schema: 'yaml-1.1' };
                break;
            case '1.2':
            case 'next':
                if (this.directives)
                    this.directives.yaml.version = version;
                else
                    this.directives = new directives.Directives({ version });
                opt = { resolveKnownTags: true, schema: 'core' };
                break;
            case null:
                if (this.directives)
                    delete this.directives;
                opt = null;
                break;
            default: {
                const sv = JSON.stringify(version);
                throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
            }
        }
        // Not using `instanceof Schema` to allow for duck typing
        if (options.schema instanceof Object)
            this.schema = options.schema;
        else if (opt)
            this.schema = new Schema.Schema(Object.assign(opt, options));
        else
            throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
    }
    // json & jsonArg are only used from toJSON()
    toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
            anchors: new Map(),
            doc: this,
            keep: !json,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
    /**
     * A JSON representation of the document `contents`.
     *
     * @param jsonArg Used by `JSON.stringify` to indicate the array index or
     *   property name.
     */
    toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
    }
    /** A YAML representation of the document. */
    toString(options = {}) {
        if (this.errors.length > 0)
            throw new Error('Document with errors cannot be stringified');
        if ('indent' in options &&
            (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
            const s = JSON.stringify(options.indent);
            throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
    }
}
function assertCollection(contents) {
    if (identity.isCollection(contents))
        return true;
    throw new Error('Expected a YAML collection as document contents');
}

exports.Document = Document;


/***/ }),

/***/ 1596:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

/**
 * Verify that the input string is a valid anchor.
 *
 * Will throw on errors.
 */
function anchorIsValid(anchor) {
    if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
    }
    return true;
}
function anchorNames(root) {
    const anchors = new Set();
    visit.visit(root, {
        Value(_key, node) {
            if (node.anchor)
                anchors.add(node.anchor);
        }
    });
    return anchors;
}
/** Find a new anchor name with the given `prefix` and a one-indexed suffix. */
function findNewAnchor(prefix, exclude) {
    for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
            return name;
    }
}
function createNodeAnchors(doc, prefix) {
    const aliasObjects = [];
    const sourceObjects = new Map();
    let prevAnchors = null;
    return {
        onAnchor: (source) => {
            aliasObjects.push(source);
            prevAnchors ?? (prevAnchors = anchorNames(doc));
            const anchor = findNewAnchor(prefix, prevAnchors);
            prevAnchors.add(anchor);
            return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
            for (const source of aliasObjects) {
                const ref = sourceObjects.get(source);
                if (typeof ref === 'object' &&
                    ref.anchor &&
                    (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
                    ref.node.anchor = ref.anchor;
                }
                else {
                    const error = new Error('Failed to resolve repeated object (this should not happen)');
                    error.source = source;
                    throw error;
                }
            }
        },
        sourceObjects
    };
}

exports.anchorIsValid = anchorIsValid;
exports.anchorNames = anchorNames;
exports.createNodeAnchors = createNodeAnchors;
exports.findNewAnchor = findNewAnchor;


/***/ }),

/***/ 3661:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Applies the JSON.parse reviver algorithm as defined in the ECMA-262 spec,
 * in section 24.5.1.1 "Runtime Semantics: InternalizeJSONProperty" of the
 * 2021 edition: https://tc39.es/ecma262/#sec-json.parse
 *
 * Includes extensions for handling Map and Set objects.
 */
function applyReviver(reviver, obj, key, val) {
    if (val && typeof val === 'object') {
        if (Array.isArray(val)) {
            for (let i = 0, len = val.length; i < len; ++i) {
                const v0 = val[i];
                const v1 = applyReviver(reviver, val, String(i), v0);
                // eslint-disable-next-line @typescript-eslint/no-array-delete
                if (v1 === undefined)
                    delete val[i];
                else if (v1 !== v0)
                    val[i] = v1;
            }
        }
        else if (val instanceof Map) {
            for (const k of Array.from(val.keys())) {
                const v0 = val.get(k);
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    val.delete(k);
                else if (v1 !== v0)
                    val.set(k, v1);
            }
        }
        else if (val instanceof Set) {
            for (const v0 of Array.from(val)) {
                const v1 = applyReviver(reviver, val, v0, v0);
                if (v1 === undefined)
                    val.delete(v0);
                else if (v1 !== v0) {
                    val.delete(v0);
                    val.add(v1);
                }
            }
        }
        else {
            for (const [k, v0] of Object.entries(val)) {
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    delete val[k];
                else if (v1 !== v0)
                    val[k] = v1;
            }
        }
    }
    return reviver.call(obj, key, val);
}

exports.applyReviver = applyReviver;


/***/ }),

/***/ 2404:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

const defaultTagPrefix = 'tag:yaml.org,2002:';
function findTagObject(value, tagName, tags) {
    if (tagName) {
        const match = tags.filter(t => t.tag === tagName);
        const tagObj = match.find(t => !t.format) ?? match[0];
        if (!tagObj)
            throw new Error(`Tag ${tagName} not found`);
        return tagObj;
    }
    return tags.find(t => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
    if (identity.isDocument(value))
        value = value.contents;
    if (identity.isNode(value))
        return value;
    if (identity.isPair(value)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value);
        return map;
    }
    if (value instanceof String ||
        value instanceof Number ||
        value instanceof Boolean ||
        (typeof BigInt !== 'undefined' && value instanceof BigInt) // not supported everywhere
    ) {
        // https://tc39.es/ecma262/#sec-serializejsonproperty
        value = value.valueOf();
    }
    const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
    // Detect duplicate references to the same object & use Alias nodes for all
    // after first. The `ref` wrapper allows for circular references to resolve.
    let ref = undefined;
    if (aliasDuplicateObjects && value && typeof value === 'object') {
        ref = sourceObjects.get(value);
        if (ref) {
            ref.anchor ?? (ref.anchor = onAnchor(value));
            return new Alias.Alias(ref.anchor);
        }
        else {
            ref = { anchor: null, node: null };
            sourceObjects.set(value, ref);
        }
    }
    if (tagName?.startsWith('!!'))
        tagName = defaultTagPrefix + tagName.slice(2);
    let tagObj = findTagObject(value, tagName, schema.tags);
    if (!tagObj) {
        if (value && typeof value.toJSON === 'function') {
            // eslint-disable-next-line @typescript-eslint/no-unsafe-call
            value = value.toJSON();
        }
        if (!value || typeof value !== 'object') {
            const node = new Scalar.Scalar(value);
            if (ref)
                ref.node = node;
            return node;
        }
        tagObj =
            value instanceof Map
                ? schema[identity.MAP]
                : Symbol.iterator in Object(value)
                    ? schema[identity.SEQ]
                    : schema[identity.MAP];
    }
    if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
    }
    const node = tagObj?.createNode
        ? tagObj.createNode(ctx.schema, value, ctx)
        : typeof tagObj?.nodeClass?.from === 'function'
            ? tagObj.nodeClass.from(ctx.schema, value, ctx)
            : new Scalar.Scalar(value);
    if (tagName)
        node.tag = tagName;
    else if (!tagObj.default)
        node.tag = tagObj.tag;
    if (ref)
        ref.node = node;
    return node;
}

exports.createNode = createNode;


/***/ }),

/***/ 1342:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var visit = __nccwpck_require__(204);

const escapeChars = {
    '!': '%21',
    ',': '%2C',
    '[': '%5B',
    ']': '%5D',
    '{': '%7B',
    '}': '%7D'
};
const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, ch => escapeChars[ch]);
class Directives {
    constructor(yaml, tags) {
        /**
         * The directives-end/doc-start marker `---`. If `null`, a marker may still be
         * included in the document's stringified representation.
         */
        this.docStart = null;
        /** The doc-end marker `...`.  */
        this.docEnd = false;
        this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, Directives.defaultTags, tags);
    }
    clone() {
        const copy = new Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
    }
    /**
     * During parsing, get a Directives instance for the current document and
     * update the stream state according to the current version's spec.
     */
    atDocument() {
        const res = new Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
            case '1.1':
                this.atNextDocument = true;
                break;
            case '1.2':
                this.atNextDocument = false;
                this.yaml = {
                    explicit: Directives.defaultYaml.explicit,
                    version: '1.2'
                };
                this.tags = Object.assign({}, Directives.defaultTags);
                break;
        }
        return res;
    }
    /**
     * @param onError - May be called even if the action was successful
     * @returns `true` on success
     */
    add(line, onError) {
        if (this.atNextDocument) {
            this.yaml = { explicit: Directives.defaultYaml.explicit, version: '1.1' };
            this.tags = Object.assign({}, Directives.defaultTags);
            this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
            case '%TAG': {
                if (parts.length !== 2) {
                    onError(0, '%TAG directive should contain exactly two parts');
                    if (parts.length < 2)
                        return false;
                }
                const [handle, prefix] = parts;
                this.tags[handle] = prefix;
                return true;
            }
            case '%YAML': {
                this.yaml.explicit = true;
                if (parts.length !== 1) {
                    onError(0, '%YAML directive should contain exactly one part');
                    return false;
                }
                const [version] = parts;
                if (version === '1.1' || version === '1.2') {
                    this.yaml.version = version;
                    return true;
                }
                else {
                    const isValid = /^\d+\.\d+$/.test(version);
                    onError(6, `Unsupported YAML version ${version}`, isValid);
                    return false;
                }
            }
            default:
                onError(0, `Unknown directive ${name}`, true);
                return false;
        }
    }
    /**
     * Resolves a tag, matching handles to those defined in %TAG directives.
     *
     * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
     *   `'!local'` tag, or `null` if unresolvable.
     */
    tagName(source, onError) {
        if (source === '!')
            return '!'; // non-specific tag
        if (source[0] !== '!') {
            onError(`Not a valid tag: ${source}`);
            return null;
        }
        if (source[1] === '<') {
            const verbatim = source.slice(2, -1);
            if (verbatim === '!' || verbatim === '!!') {
                onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
                return null;
            }
            if (source[source.length - 1] !== '>')
                onError('Verbatim tags must end with a >');
            return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
            onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
            try {
                return prefix + decodeURIComponent(suffix);
            }
            catch (error) {
                onError(String(error));
                return null;
            }
        }
        if (handle === '!')
            return source; // local tag
        onError(`Could not resolve tag: ${source}`);
        return null;
    }
    /**
     * Given a fully resolved tag, returns its printable string form,
     * taking into account current tag prefixes and defaults.
     */
    tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
            if (tag.startsWith(prefix))
                return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === '!' ? tag : `!<${tag}>`;
    }
    toString(doc) {
        const lines = this.yaml.explicit
            ? [`%YAML ${this.yaml.version || '1.2'}`]
            : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
            const tags = {};
            visit.visit(doc.contents, (_key, node) => {
                if (identity.isNode(node) && node.tag)
                    tags[node.tag] = true;
            });
            tagNames = Object.keys(tags);
        }
        else
            tagNames = [];
        for (const [handle, prefix] of tagEntries) {
            if (handle === '!!' && prefix === 'tag:yaml.org,2002:')
                continue;
            if (!doc || tagNames.some(tn => tn.startsWith(prefix)))
                lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join('\n');
    }
}
Directives.defaultYaml = { explicit: false, version: '1.2' };
Directives.defaultTags = { '!!': 'tag:yaml.org,2002:' };

exports.Directives = Directives;


/***/ }),

/***/ 1464:
/***/ ((__unused_webpack_module, exports) => {



class YAMLError extends Error {
    constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
    }
}
class YAMLParseError extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLParseError', pos, code, message);
    }
}
class YAMLWarning extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLWarning', pos, code, message);
    }
}
const prettifyError = (src, lc) => (error) => {
    if (error.pos[0] === -1)
        return;
    error.linePos = error.pos.map(pos => lc.linePos(pos));
    const { line, col } = error.linePos[0];
    error.message += ` at line ${line}, column ${col}`;
    let ci = col - 1;
    let lineStr = src
        .substring(lc.lineStarts[line - 1], lc.lineStarts[line])
        .replace(/[\n\r]+$/, '');
    // Trim to max 80 chars, keeping col position near the middle
    if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = '…' + lineStr.substring(trimStart);
        ci -= trimStart - 1;
    }
    if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + '…';
    // Include previous line in context if pointing at line start
    if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        // Regexp won't match if start is trimmed
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
            prev = prev.substring(0, 79) + '…\n';
        lineStr = prev + lineStr;
    }
    if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
            count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = ' '.repeat(ci) + '^'.repeat(count);
        error.message += `:\n\n${lineStr}\n${pointer}\n`;
    }
};

exports.YAMLError = YAMLError;
exports.YAMLParseError = YAMLParseError;
exports.YAMLWarning = YAMLWarning;
exports.prettifyError = prettifyError;


/***/ }),

/***/ 8815:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

var __webpack_unused_export__;


var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var Schema = __nccwpck_require__(5840);
var errors = __nccwpck_require__(1464);
var Alias = __nccwpck_require__(4065);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);
var publicApi = __nccwpck_require__(4047);
var visit = __nccwpck_require__(204);



__webpack_unused_export__ = composer.Composer;
__webpack_unused_export__ = Document.Document;
__webpack_unused_export__ = Schema.Schema;
__webpack_unused_export__ = errors.YAMLError;
__webpack_unused_export__ = errors.YAMLParseError;
__webpack_unused_export__ = errors.YAMLWarning;
__webpack_unused_export__ = Alias.Alias;
exports.Vj = identity.isAlias;
__webpack_unused_export__ = identity.isCollection;
__webpack_unused_export__ = identity.isDocument;
exports.jh = identity.isMap;
__webpack_unused_export__ = identity.isNode;
__webpack_unused_export__ = identity.isPair;
exports.jn = identity.isScalar;
__webpack_unused_export__ = identity.isSeq;
__webpack_unused_export__ = Pair.Pair;
__webpack_unused_export__ = Scalar.Scalar;
__webpack_unused_export__ = YAMLMap.YAMLMap;
__webpack_unused_export__ = YAMLSeq.YAMLSeq;
__webpack_unused_export__ = cst;
__webpack_unused_export__ = lexer.Lexer;
__webpack_unused_export__ = lineCounter.LineCounter;
__webpack_unused_export__ = parser.Parser;
__webpack_unused_export__ = publicApi.parse;
__webpack_unused_export__ = publicApi.parseAllDocuments;
exports.Tp = publicApi.parseDocument;
__webpack_unused_export__ = publicApi.stringify;
__webpack_unused_export__ = visit.visit;
__webpack_unused_export__ = visit.visitAsync;


/***/ }),

/***/ 7249:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);

function debug(logLevel, ...messages) {
    if (logLevel === 'debug')
        console.log(...messages);
}
function warn(logLevel, warning) {
    if (logLevel === 'debug' || logLevel === 'warn') {
        if (typeof node_process.emitWarning === 'function')
            node_process.emitWarning(warning);
        else
            console.warn(warning);
    }
}

exports.debug = debug;
exports.warn = warn;


/***/ }),

/***/ 4065:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var visit = __nccwpck_require__(204);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

class Alias extends Node.NodeBase {
    constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, 'tag', {
            set() {
                throw new Error('Alias nodes cannot have tags');
            }
        });
    }
    /**
     * Resolve the value of this alias within `doc`, finding the last
     * instance of the `source` anchor before this node.
     */
    resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
            throw new ReferenceError('Alias resolution is disabled');
        let nodes;
        if (ctx?.aliasResolveCache) {
            nodes = ctx.aliasResolveCache;
        }
        else {
            nodes = [];
            visit.visit(doc, {
                Node: (_key, node) => {
                    if (identity.isAlias(node) || identity.hasAnchor(node))
                        nodes.push(node);
                }
            });
            if (ctx)
                ctx.aliasResolveCache = nodes;
        }
        let found = undefined;
        for (const node of nodes) {
            if (node === this)
                break;
            if (node.anchor === this.source)
                found = node;
        }
        if (found && ctx) {
            const { anchors, doc, maxAliasCount } = ctx;
            let data = anchors.get(found);
            if (!data) {
                // Resolve anchors for Node.prototype.toJS()
                toJS.toJS(found, null, ctx);
                data = anchors.get(found);
            }
            /* istanbul ignore if */
            if (data?.res === undefined) {
                const msg = 'This should not happen: Alias anchor was not resolved?';
                throw new ReferenceError(msg);
            }
            if (maxAliasCount >= 0) {
                data.count += 1;
                if (data.aliasCount === 0)
                    data.aliasCount = getAliasCount(doc, found, anchors);
                if (data.count * data.aliasCount > maxAliasCount) {
                    const msg = 'Excessive alias count indicates a resource exhaustion attack';
                    throw new ReferenceError(msg);
                }
            }
        }
        return found;
    }
    toJSON(_arg, ctx) {
        if (!ctx)
            return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
    }
    toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
            anchors.anchorIsValid(this.source);
            if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
                const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
                throw new Error(msg);
            }
            if (ctx.implicitKey)
                return `${src} `;
        }
        return src;
    }
}
function getAliasCount(doc, node, anchors) {
    if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors && source && anchors.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
    }
    else if (identity.isCollection(node)) {
        let count = 0;
        for (const item of node.items) {
            const c = getAliasCount(doc, item, anchors);
            if (c > count)
                count = c;
        }
        return count;
    }
    else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors);
        const vc = getAliasCount(doc, node.value, anchors);
        return Math.max(kc, vc);
    }
    return 1;
}

exports.Alias = Alias;


/***/ }),

/***/ 101:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);

function collectionFromPath(schema, path, value) {
    let v = value;
    for (let i = path.length - 1; i >= 0; --i) {
        const k = path[i];
        if (typeof k === 'number' && Number.isInteger(k) && k >= 0) {
            const a = [];
            a[k] = v;
            v = a;
        }
        else {
            v = new Map([[k, v]]);
        }
    }
    return createNode.createNode(v, undefined, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
            throw new Error('This should not happen, please report a bug.');
        },
        schema,
        sourceObjects: new Map()
    });
}
// Type guard is intentionally a little wrong so as to be more useful,
// as it does not cover untypable empty non-string iterables (e.g. []).
const isEmptyPath = (path) => path == null ||
    (typeof path === 'object' && !!path[Symbol.iterator]().next().done);
class Collection extends Node.NodeBase {
    constructor(type, schema) {
        super(type);
        Object.defineProperty(this, 'schema', {
            value: schema,
            configurable: true,
            enumerable: false,
            writable: true
        });
    }
    /**
     * Create a copy of this collection.
     *
     * @param schema - If defined, overwrites the original's schema
     */
    clone(schema) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
            copy.schema = schema;
        copy.items = copy.items.map(it => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /**
     * Adds a value to the collection. For `!!map` and `!!omap` the value must
     * be a Pair instance or a `{ key, value }` object, which may not have a key
     * that already exists in the map.
     */
    addIn(path, value) {
        if (isEmptyPath(path))
            this.add(value);
        else {
            const [key, ...rest] = path;
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.addIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
    /**
     * Removes a value from the collection.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
            return node.deleteIn(rest);
        else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        const [key, ...rest] = path;
        const node = this.get(key, true);
        if (rest.length === 0)
            return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
            return identity.isCollection(node) ? node.getIn(rest, keepScalar) : undefined;
    }
    hasAllNullValues(allowScalar) {
        return this.items.every(node => {
            if (!identity.isPair(node))
                return false;
            const n = node.value;
            return (n == null ||
                (allowScalar &&
                    identity.isScalar(n) &&
                    n.value == null &&
                    !n.commentBefore &&
                    !n.comment &&
                    !n.tag));
        });
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     */
    hasIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        const [key, ...rest] = path;
        if (rest.length === 0) {
            this.set(key, value);
        }
        else {
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.setIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
}

exports.Collection = Collection;
exports.collectionFromPath = collectionFromPath;
exports.isEmptyPath = isEmptyPath;


/***/ }),

/***/ 6673:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var applyReviver = __nccwpck_require__(3661);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

class NodeBase {
    constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
    }
    /** Create a copy of this node.  */
    clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** A plain JavaScript representation of this node. */
    toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
            throw new TypeError('A document argument is required');
        const ctx = {
            anchors: new Map(),
            doc,
            keep: true,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
}

exports.NodeBase = NodeBase;


/***/ }),

/***/ 7165:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyPair = __nccwpck_require__(9748);
var addPairToJSMap = __nccwpck_require__(7104);
var identity = __nccwpck_require__(1127);

function createPair(key, value, ctx) {
    const k = createNode.createNode(key, undefined, ctx);
    const v = createNode.createNode(value, undefined, ctx);
    return new Pair(k, v);
}
class Pair {
    constructor(key, value = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value;
    }
    clone(schema) {
        let { key, value } = this;
        if (identity.isNode(key))
            key = key.clone(schema);
        if (identity.isNode(value))
            value = value.clone(schema);
        return new Pair(key, value);
    }
    toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
    }
    toString(ctx, onComment, onChompKeep) {
        return ctx?.doc
            ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep)
            : JSON.stringify(this);
    }
}

exports.Pair = Pair;
exports.createPair = createPair;


/***/ }),

/***/ 3301:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Node = __nccwpck_require__(6673);
var toJS = __nccwpck_require__(4043);

const isScalarValue = (value) => !value || (typeof value !== 'function' && typeof value !== 'object');
class Scalar extends Node.NodeBase {
    constructor(value) {
        super(identity.SCALAR);
        this.value = value;
    }
    toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
    }
    toString() {
        return String(this.value);
    }
}
Scalar.BLOCK_FOLDED = 'BLOCK_FOLDED';
Scalar.BLOCK_LITERAL = 'BLOCK_LITERAL';
Scalar.PLAIN = 'PLAIN';
Scalar.QUOTE_DOUBLE = 'QUOTE_DOUBLE';
Scalar.QUOTE_SINGLE = 'QUOTE_SINGLE';

exports.Scalar = Scalar;
exports.isScalarValue = isScalarValue;


/***/ }),

/***/ 4454:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyCollection = __nccwpck_require__(1212);
var addPairToJSMap = __nccwpck_require__(7104);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);

function findPair(items, key) {
    const k = identity.isScalar(key) ? key.value : key;
    for (const it of items) {
        if (identity.isPair(it)) {
            if (it.key === key || it.key === k)
                return it;
            if (identity.isScalar(it.key) && it.key.value === k)
                return it;
        }
    }
    return undefined;
}
class YAMLMap extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:map';
    }
    constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
    }
    /**
     * A generic collection parsing method that can be extended
     * to other node classes that inherit from YAMLMap
     */
    static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add = (key, value) => {
            if (typeof replacer === 'function')
                value = replacer.call(obj, key, value);
            else if (Array.isArray(replacer) && !replacer.includes(key))
                return;
            if (value !== undefined || keepUndefined)
                map.items.push(Pair.createPair(key, value, ctx));
        };
        if (obj instanceof Map) {
            for (const [key, value] of obj)
                add(key, value);
        }
        else if (obj && typeof obj === 'object') {
            for (const key of Object.keys(obj))
                add(key, obj[key]);
        }
        if (typeof schema.sortMapEntries === 'function') {
            map.items.sort(schema.sortMapEntries);
        }
        return map;
    }
    /**
     * Adds a value to the collection.
     *
     * @param overwrite - If not set `true`, using a key that is already in the
     *   collection will throw. Otherwise, overwrites the previous value.
     */
    add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
            _pair = pair;
        else if (!pair || typeof pair !== 'object' || !('key' in pair)) {
            // In TypeScript, this never happens.
            _pair = new Pair.Pair(pair, pair?.value);
        }
        else
            _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
            if (!overwrite)
                throw new Error(`Key ${_pair.key} already set`);
            // For scalars, keep the old node & its comments and anchors
            if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
                prev.value.value = _pair.value;
            else
                prev.value = _pair.value;
        }
        else if (sortEntries) {
            const i = this.items.findIndex(item => sortEntries(_pair, item) < 0);
            if (i === -1)
                this.items.push(_pair);
            else
                this.items.splice(i, 0, _pair);
        }
        else {
            this.items.push(_pair);
        }
    }
    delete(key) {
        const it = findPair(this.items, key);
        if (!it)
            return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? undefined;
    }
    has(key) {
        return !!findPair(this.items, key);
    }
    set(key, value) {
        this.add(new Pair.Pair(key, value), true);
    }
    /**
     * @param ctx - Conversion context, originally set in Document#toJS()
     * @param {Class} Type - If set, forces the returned collection type
     * @returns Instance of Type, Map, or Object
     */
    toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const item of this.items)
            addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        for (const item of this.items) {
            if (!identity.isPair(item))
                throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
            ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '',
            flowChars: { start: '{', end: '}' },
            itemIndent: ctx.indent || '',
            onChompKeep,
            onComment
        });
    }
}

exports.YAMLMap = YAMLMap;
exports.findPair = findPair;


/***/ }),

/***/ 2223:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var createNode = __nccwpck_require__(2404);
var stringifyCollection = __nccwpck_require__(1212);
var Collection = __nccwpck_require__(101);
var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var toJS = __nccwpck_require__(4043);

class YAMLSeq extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:seq';
    }
    constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
    }
    add(value) {
        this.items.push(value);
    }
    /**
     * Removes a value from the collection.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     *
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return undefined;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     */
    has(key) {
        const idx = asItemIndex(key);
        return typeof idx === 'number' && idx < this.items.length;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     *
     * If `key` does not contain a representation of an integer, this will throw.
     * It may be wrapped in a `Scalar`.
     */
    set(key, value) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value))
            prev.value = value;
        else
            this.items[idx] = value;
    }
    toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
            ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
            seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '- ',
            flowChars: { start: '[', end: ']' },
            itemIndent: (ctx.indent || '') + '  ',
            onChompKeep,
            onComment
        });
    }
    static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
            let i = 0;
            for (let it of obj) {
                if (typeof replacer === 'function') {
                    const key = obj instanceof Set ? it : String(i++);
                    it = replacer.call(obj, key, it);
                }
                seq.items.push(createNode.createNode(it, undefined, ctx));
            }
        }
        return seq;
    }
}
function asItemIndex(key) {
    let idx = identity.isScalar(key) ? key.value : key;
    if (idx && typeof idx === 'string')
        idx = Number(idx);
    return typeof idx === 'number' && Number.isInteger(idx) && idx >= 0
        ? idx
        : null;
}

exports.YAMLSeq = YAMLSeq;


/***/ }),

/***/ 7104:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var log = __nccwpck_require__(7249);
var merge = __nccwpck_require__(452);
var stringify = __nccwpck_require__(2148);
var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);

function addPairToJSMap(ctx, map, { key, value }) {
    if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value);
    // TODO: Should drop this special case for bare << handling
    else if (merge.isMergeKey(ctx, key))
        merge.addMergeToJSMap(ctx, map, value);
    else {
        const jsKey = toJS.toJS(key, '', ctx);
        if (map instanceof Map) {
            map.set(jsKey, toJS.toJS(value, jsKey, ctx));
        }
        else if (map instanceof Set) {
            map.add(jsKey);
        }
        else {
            const stringKey = stringifyKey(key, jsKey, ctx);
            const jsValue = toJS.toJS(value, stringKey, ctx);
            if (stringKey in map)
                Object.defineProperty(map, stringKey, {
                    value: jsValue,
                    writable: true,
                    enumerable: true,
                    configurable: true
                });
            else
                map[stringKey] = jsValue;
        }
    }
    return map;
}
function stringifyKey(key, jsKey, ctx) {
    if (jsKey === null)
        return '';
    // eslint-disable-next-line @typescript-eslint/no-base-to-string
    if (typeof jsKey !== 'object')
        return String(jsKey);
    if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = new Set();
        for (const node of ctx.anchors.keys())
            strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
            let jsonStr = JSON.stringify(strKey);
            if (jsonStr.length > 40)
                jsonStr = jsonStr.substring(0, 36) + '..."';
            log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
            ctx.mapKeyWarned = true;
        }
        return strKey;
    }
    return JSON.stringify(jsKey);
}

exports.addPairToJSMap = addPairToJSMap;


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack_module, exports) => {



const ALIAS = Symbol.for('yaml.alias');
const DOC = Symbol.for('yaml.document');
const MAP = Symbol.for('yaml.map');
const PAIR = Symbol.for('yaml.pair');
const SCALAR = Symbol.for('yaml.scalar');
const SEQ = Symbol.for('yaml.seq');
const NODE_TYPE = Symbol.for('yaml.node.type');
const isAlias = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === ALIAS;
const isDocument = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === DOC;
const isMap = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === MAP;
const isPair = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === PAIR;
const isScalar = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SCALAR;
const isSeq = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SEQ;
function isCollection(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case MAP:
            case SEQ:
                return true;
        }
    return false;
}
function isNode(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case ALIAS:
            case MAP:
            case SCALAR:
            case SEQ:
                return true;
        }
    return false;
}
const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;

exports.ALIAS = ALIAS;
exports.DOC = DOC;
exports.MAP = MAP;
exports.NODE_TYPE = NODE_TYPE;
exports.PAIR = PAIR;
exports.SCALAR = SCALAR;
exports.SEQ = SEQ;
exports.hasAnchor = hasAnchor;
exports.isAlias = isAlias;
exports.isCollection = isCollection;
exports.isDocument = isDocument;
exports.isMap = isMap;
exports.isNode = isNode;
exports.isPair = isPair;
exports.isScalar = isScalar;
exports.isSeq = isSeq;


/***/ }),

/***/ 4043:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

/**
 * Recursively convert any node or its contents to native JavaScript
 *
 * @param value - The input value
 * @param arg - If `value` defines a `toJSON()` method, use this
 *   as its first argument
 * @param ctx - Conversion context, originally set in Document#toJS(). If
 *   `{ keep: true }` is not set, output should be suitable for JSON
 *   stringification.
 */
function toJS(value, arg, ctx) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return
    if (Array.isArray(value))
        return value.map((v, i) => toJS(v, String(i), ctx));
    if (value && typeof value.toJSON === 'function') {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-call
        if (!ctx || !identity.hasAnchor(value))
            return value.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: undefined };
        ctx.anchors.set(value, data);
        ctx.onCreate = res => {
            data.res = res;
            delete ctx.onCreate;
        };
        const res = value.toJSON(arg, ctx);
        if (ctx.onCreate)
            ctx.onCreate(res);
        return res;
    }
    if (typeof value === 'bigint' && !ctx?.keep)
        return Number(value);
    return value;
}

exports.toJS = toJS;


/***/ }),

/***/ 110:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var resolveBlockScalar = __nccwpck_require__(8913);
var resolveFlowScalar = __nccwpck_require__(6842);
var errors = __nccwpck_require__(1464);
var stringifyString = __nccwpck_require__(3069);

function resolveAsScalar(token, strict = true, onError) {
    if (token) {
        const _onError = (pos, code, message) => {
            const offset = typeof pos === 'number' ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
            if (onError)
                onError(offset, code, message);
            else
                throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
            case 'block-scalar':
                return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
    }
    return null;
}
/**
 * Create a new scalar token with `value`
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.end Comments and whitespace after the end of the value, or after the block scalar header. If undefined, a newline will be added.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.indent The indent level of the token.
 * @param context.inFlow Is this scalar within a flow collection? This may affect the resolved type of the token's value.
 * @param context.offset The offset position of the token.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function createScalarToken(value, context) {
    const { implicitKey = false, indent, inFlow = false, offset = -1, type = 'PLAIN' } = context;
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey,
        indent: indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    const end = context.end ?? [
        { type: 'newline', offset: -1, indent, source: '\n' }
    ];
    switch (source[0]) {
        case '|':
        case '>': {
            const he = source.indexOf('\n');
            const head = source.substring(0, he);
            const body = source.substring(he + 1) + '\n';
            const props = [
                { type: 'block-scalar-header', offset, indent, source: head }
            ];
            if (!addEndtoBlockProps(props, end))
                props.push({ type: 'newline', offset: -1, indent, source: '\n' });
            return { type: 'block-scalar', offset, indent, props, source: body };
        }
        case '"':
            return { type: 'double-quoted-scalar', offset, indent, source, end };
        case "'":
            return { type: 'single-quoted-scalar', offset, indent, source, end };
        default:
            return { type: 'scalar', offset, indent, source, end };
    }
}
/**
 * Set the value of `token` to the given string `value`, overwriting any previous contents and type that it may have.
 *
 * Best efforts are made to retain any comments previously associated with the `token`,
 * though all contents within a collection's `items` will be overwritten.
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param token Any token. If it does not include an `indent` value, the value will be stringified as if it were an implicit key.
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.afterKey In most cases, values after a key should have an additional level of indentation.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.inFlow Being within a flow collection may affect the resolved type of the token's value.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function setScalarValue(token, value, context = {}) {
    let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
    let indent = 'indent' in token ? token.indent : null;
    if (afterKey && typeof indent === 'number')
        indent += 2;
    if (!type)
        switch (token.type) {
            case 'single-quoted-scalar':
                type = 'QUOTE_SINGLE';
                break;
            case 'double-quoted-scalar':
                type = 'QUOTE_DOUBLE';
                break;
            case 'block-scalar': {
                const header = token.props[0];
                if (header.type !== 'block-scalar-header')
                    throw new Error('Invalid block scalar header');
                type = header.source[0] === '>' ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL';
                break;
            }
            default:
                type = 'PLAIN';
        }
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    switch (source[0]) {
        case '|':
        case '>':
            setBlockScalarValue(token, source);
            break;
        case '"':
            setFlowScalarValue(token, source, 'double-quoted-scalar');
            break;
        case "'":
            setFlowScalarValue(token, source, 'single-quoted-scalar');
            break;
        default:
            setFlowScalarValue(token, source, 'scalar');
    }
}
function setBlockScalarValue(token, source) {
    const he = source.indexOf('\n');
    const head = source.substring(0, he);
    const body = source.substring(he + 1) + '\n';
    if (token.type === 'block-scalar') {
        const header = token.props[0];
        if (header.type !== 'block-scalar-header')
            throw new Error('Invalid block scalar header');
        header.source = head;
        token.source = body;
    }
    else {
        const { offset } = token;
        const indent = 'indent' in token ? token.indent : -1;
        const props = [
            { type: 'block-scalar-header', offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, 'end' in token ? token.end : undefined))
            props.push({ type: 'newline', offset: -1, indent, source: '\n' });
        for (const key of Object.keys(token))
            if (key !== 'type' && key !== 'offset')
                delete token[key];
        Object.assign(token, { type: 'block-scalar', indent, props, source: body });
    }
}
/** @returns `true` if last token is a newline */
function addEndtoBlockProps(props, end) {
    if (end)
        for (const st of end)
            switch (st.type) {
                case 'space':
                case 'comment':
                    props.push(st);
                    break;
                case 'newline':
                    props.push(st);
                    return true;
            }
    return false;
}
function setFlowScalarValue(token, source, type) {
    switch (token.type) {
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            token.type = type;
            token.source = source;
            break;
        case 'block-scalar': {
            const end = token.props.slice(1);
            let oa = source.length;
            if (token.props[0].type === 'block-scalar-header')
                oa -= token.props[0].source.length;
            for (const tok of end)
                tok.offset += oa;
            delete token.props;
            Object.assign(token, { type, source, end });
            break;
        }
        case 'block-map':
        case 'block-seq': {
            const offset = token.offset + source.length;
            const nl = { type: 'newline', offset, indent: token.indent, source: '\n' };
            delete token.items;
            Object.assign(token, { type, source, end: [nl] });
            break;
        }
        default: {
            const indent = 'indent' in token ? token.indent : -1;
            const end = 'end' in token && Array.isArray(token.end)
                ? token.end.filter(st => st.type === 'space' ||
                    st.type === 'comment' ||
                    st.type === 'newline')
                : [];
            for (const key of Object.keys(token))
                if (key !== 'type' && key !== 'offset')
                    delete token[key];
            Object.assign(token, { type, indent, source, end });
        }
    }
}

exports.createScalarToken = createScalarToken;
exports.resolveAsScalar = resolveAsScalar;
exports.setScalarValue = setScalarValue;


/***/ }),

/***/ 1733:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringify a CST document, token, or collection item
 *
 * Fair warning: This applies no validation whatsoever, and
 * simply concatenates the sources in their logical order.
 */
const stringify = (cst) => 'type' in cst ? stringifyToken(cst) : stringifyItem(cst);
function stringifyToken(token) {
    switch (token.type) {
        case 'block-scalar': {
            let res = '';
            for (const tok of token.props)
                res += stringifyToken(tok);
            return res + token.source;
        }
        case 'block-map':
        case 'block-seq': {
            let res = '';
            for (const item of token.items)
                res += stringifyItem(item);
            return res;
        }
        case 'flow-collection': {
            let res = token.start.source;
            for (const item of token.items)
                res += stringifyItem(item);
            for (const st of token.end)
                res += st.source;
            return res;
        }
        case 'document': {
            let res = stringifyItem(token);
            if (token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
        default: {
            let res = token.source;
            if ('end' in token && token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
    }
}
function stringifyItem({ start, key, sep, value }) {
    let res = '';
    for (const st of start)
        res += st.source;
    if (key)
        res += stringifyToken(key);
    if (sep)
        for (const st of sep)
            res += st.source;
    if (value)
        res += stringifyToken(value);
    return res;
}

exports.stringify = stringify;


/***/ }),

/***/ 7715:
/***/ ((__unused_webpack_module, exports) => {



const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove item');
/**
 * Apply a visitor to a CST document or item.
 *
 * Walks through the tree (depth-first) starting from the root, calling a
 * `visitor` function with two arguments when entering each item:
 *   - `item`: The current item, which included the following members:
 *     - `start: SourceToken[]` – Source tokens before the key or value,
 *       possibly including its anchor or tag.
 *     - `key?: Token | null` – Set for pair values. May then be `null`, if
 *       the key before the `:` separator is empty.
 *     - `sep?: SourceToken[]` – Source tokens between the key and the value,
 *       which should include the `:` map value indicator if `value` is set.
 *     - `value?: Token` – The value of a sequence item, or of a map pair.
 *   - `path`: The steps from the root to the current node, as an array of
 *     `['key' | 'value', number]` tuples.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this token, continue with
 *      next sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current item, then continue with the next one
 *   - `number`: Set the index of the next step. This is useful especially if
 *     the index of the current token has changed.
 *   - `function`: Define the next visitor for this item. After the original
 *     visitor is called on item entry, next visitors are called after handling
 *     a non-empty `key` and when exiting the item.
 */
function visit(cst, visitor) {
    if ('type' in cst && cst.type === 'document')
        cst = { start: cst.start, value: cst.value };
    _visit(Object.freeze([]), cst, visitor);
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current item */
visit.SKIP = SKIP;
/** Remove the current item */
visit.REMOVE = REMOVE;
/** Find the item at `path` from `cst` as the root */
visit.itemAtPath = (cst, path) => {
    let item = cst;
    for (const [field, index] of path) {
        const tok = item?.[field];
        if (tok && 'items' in tok) {
            item = tok.items[index];
        }
        else
            return undefined;
    }
    return item;
};
/**
 * Get the immediate parent collection of the item at `path` from `cst` as the root.
 *
 * Throws an error if the collection is not found, which should never happen if the item itself exists.
 */
visit.parentCollection = (cst, path) => {
    const parent = visit.itemAtPath(cst, path.slice(0, -1));
    const field = path[path.length - 1][0];
    const coll = parent?.[field];
    if (coll && 'items' in coll)
        return coll;
    throw new Error('Parent collection not found');
};
function _visit(path, item, visitor) {
    let ctrl = visitor(item, path);
    if (typeof ctrl === 'symbol')
        return ctrl;
    for (const field of ['key', 'value']) {
        const token = item[field];
        if (token && 'items' in token) {
            for (let i = 0; i < token.items.length; ++i) {
                const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    token.items.splice(i, 1);
                    i -= 1;
                }
            }
            if (typeof ctrl === 'function' && field === 'key')
                ctrl = ctrl(item, path);
        }
    }
    return typeof ctrl === 'function' ? ctrl(item, path) : ctrl;
}

exports.visit = visit;


/***/ }),

/***/ 3461:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cstScalar = __nccwpck_require__(110);
var cstStringify = __nccwpck_require__(1733);
var cstVisit = __nccwpck_require__(7715);

/** The byte order mark */
const BOM = '\u{FEFF}';
/** Start of doc-mode */
const DOCUMENT = '\x02'; // C0: Start of Text
/** Unexpected end of flow-mode */
const FLOW_END = '\x18'; // C0: Cancel
/** Next token is a scalar value */
const SCALAR = '\x1f'; // C0: Unit Separator
/** @returns `true` if `token` is a flow or block collection */
const isCollection = (token) => !!token && 'items' in token;
/** @returns `true` if `token` is a flow or block scalar; not an alias */
const isScalar = (token) => !!token &&
    (token.type === 'scalar' ||
        token.type === 'single-quoted-scalar' ||
        token.type === 'double-quoted-scalar' ||
        token.type === 'block-scalar');
/* istanbul ignore next */
/** Get a printable representation of a lexer token */
function prettyToken(token) {
    switch (token) {
        case BOM:
            return '<BOM>';
        case DOCUMENT:
            return '<DOC>';
        case FLOW_END:
            return '<FLOW_END>';
        case SCALAR:
            return '<SCALAR>';
        default:
            return JSON.stringify(token);
    }
}
/** Identify the type of a lexer token. May return `null` for unknown tokens. */
function tokenType(source) {
    switch (source) {
        case BOM:
            return 'byte-order-mark';
        case DOCUMENT:
            return 'doc-mode';
        case FLOW_END:
            return 'flow-error-end';
        case SCALAR:
            return 'scalar';
        case '---':
            return 'doc-start';
        case '...':
            return 'doc-end';
        case '':
        case '\n':
        case '\r\n':
            return 'newline';
        case '-':
            return 'seq-item-ind';
        case '?':
            return 'explicit-key-ind';
        case ':':
            return 'map-value-ind';
        case '{':
            return 'flow-map-start';
        case '}':
            return 'flow-map-end';
        case '[':
            return 'flow-seq-start';
        case ']':
            return 'flow-seq-end';
        case ',':
            return 'comma';
    }
    switch (source[0]) {
        case ' ':
        case '\t':
            return 'space';
        case '#':
            return 'comment';
        case '%':
            return 'directive-line';
        case '*':
            return 'alias';
        case '&':
            return 'anchor';
        case '!':
            return 'tag';
        case "'":
            return 'single-quoted-scalar';
        case '"':
            return 'double-quoted-scalar';
        case '|':
        case '>':
            return 'block-scalar-header';
    }
    return null;
}

exports.createScalarToken = cstScalar.createScalarToken;
exports.resolveAsScalar = cstScalar.resolveAsScalar;
exports.setScalarValue = cstScalar.setScalarValue;
exports.stringify = cstStringify.stringify;
exports.visit = cstVisit.visit;
exports.BOM = BOM;
exports.DOCUMENT = DOCUMENT;
exports.FLOW_END = FLOW_END;
exports.SCALAR = SCALAR;
exports.isCollection = isCollection;
exports.isScalar = isScalar;
exports.prettyToken = prettyToken;
exports.tokenType = tokenType;


/***/ }),

/***/ 361:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var cst = __nccwpck_require__(3461);

/*
START -> stream

stream
  directive -> line-end -> stream
  indent + line-end -> stream
  [else] -> line-start

line-end
  comment -> line-end
  newline -> .
  input-end -> END

line-start
  doc-start -> doc
  doc-end -> stream
  [else] -> indent -> block-start

block-start
  seq-item-start -> block-start
  explicit-key-start -> block-start
  map-value-start -> block-start
  [else] -> doc

doc
  line-end -> line-start
  spaces -> doc
  anchor -> doc
  tag -> doc
  flow-start -> flow -> doc
  flow-end -> error -> doc
  seq-item-start -> error -> doc
  explicit-key-start -> error -> doc
  map-value-start -> doc
  alias -> doc
  quote-start -> quoted-scalar -> doc
  block-scalar-header -> line-end -> block-scalar(min) -> line-start
  [else] -> plain-scalar(false, min) -> doc

flow
  line-end -> flow
  spaces -> flow
  anchor -> flow
  tag -> flow
  flow-start -> flow -> flow
  flow-end -> .
  seq-item-start -> error -> flow
  explicit-key-start -> flow
  map-value-start -> flow
  alias -> flow
  quote-start -> quoted-scalar -> flow
  comma -> flow
  [else] -> plain-scalar(true, 0) -> flow

quoted-scalar
  quote-end -> .
  [else] -> quoted-scalar

block-scalar(min)
  newline + peek(indent < min) -> .
  [else] -> block-scalar(min)

plain-scalar(is-flow, min)
  scalar-end(is-flow) -> .
  peek(newline + (indent < min)) -> .
  [else] -> plain-scalar(min)
*/
function isEmpty(ch) {
    switch (ch) {
        case undefined:
        case ' ':
        case '\n':
        case '\r':
        case '\t':
            return true;
        default:
            return false;
    }
}
const hexDigits = new Set('0123456789ABCDEFabcdef');
const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
const flowIndicatorChars = new Set(',[]{}');
const invalidAnchorChars = new Set(' ,[]{}\n\r\t');
const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
/**
 * Splits an input string into lexical tokens, i.e. smaller strings that are
 * easily identifiable by `tokens.tokenType()`.
 *
 * Lexing starts always in a "stream" context. Incomplete input may be buffered
 * until a complete token can be emitted.
 *
 * In addition to slices of the original input, the following control characters
 * may also be emitted:
 *
 * - `\x02` (Start of Text): A document starts with the next token
 * - `\x18` (Cancel): Unexpected end of flow-mode (indicates an error)
 * - `\x1f` (Unit Separator): Next token is a scalar value
 * - `\u{FEFF}` (Byte order mark): Emitted separately outside documents
 */
class Lexer {
    constructor() {
        /**
         * Flag indicating whether the end of the current buffer marks the end of
         * all input
         */
        this.atEnd = false;
        /**
         * Explicit indent set in block scalar header, as an offset from the current
         * minimum indent, so e.g. set to 1 from a header `|2+`. Set to -1 if not
         * explicitly set.
         */
        this.blockScalarIndent = -1;
        /**
         * Block scalars that include a + (keep) chomping indicator in their header
         * include trailing empty lines, which are otherwise excluded from the
         * scalar's contents.
         */
        this.blockScalarKeep = false;
        /** Current input */
        this.buffer = '';
        /**
         * Flag noting whether the map value indicator : can immediately follow this
         * node within a flow context.
         */
        this.flowKey = false;
        /** Count of surrounding flow collection levels. */
        this.flowLevel = 0;
        /**
         * Minimum level of indentation required for next lines to be parsed as a
         * part of the current scalar value.
         */
        this.indentNext = 0;
        /** Indentation level of the current line. */
        this.indentValue = 0;
        /** Position of the next \n character. */
        this.lineEndPos = null;
        /** Stores the state of the lexer if reaching the end of incpomplete input */
        this.next = null;
        /** A pointer to `buffer`; the current position of the lexer. */
        this.pos = 0;
    }
    /**
     * Generate YAML tokens from the `source` string. If `incomplete`,
     * a part of the last line may be left as a buffer for the next call.
     *
     * @returns A generator of lexical tokens
     */
    *lex(source, incomplete = false) {
        if (source) {
            if (typeof source !== 'string')
                throw TypeError('source is not a string');
            this.buffer = this.buffer ? this.buffer + source : source;
            this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? 'stream';
        while (next && (incomplete || this.hasChars(1)))
            next = yield* this.parseNext(next);
    }
    atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === ' ' || ch === '\t')
            ch = this.buffer[++i];
        if (!ch || ch === '#' || ch === '\n')
            return true;
        if (ch === '\r')
            return this.buffer[i + 1] === '\n';
        return false;
    }
    charAt(n) {
        return this.buffer[this.pos + n];
    }
    continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
            let indent = 0;
            while (ch === ' ')
                ch = this.buffer[++indent + offset];
            if (ch === '\r') {
                const next = this.buffer[indent + offset + 1];
                if (next === '\n' || (!next && !this.atEnd))
                    return offset + indent + 1;
            }
            return ch === '\n' || indent >= this.indentNext || (!ch && !this.atEnd)
                ? offset + indent
                : -1;
        }
        if (ch === '-' || ch === '.') {
            const dt = this.buffer.substr(offset, 3);
            if ((dt === '---' || dt === '...') && isEmpty(this.buffer[offset + 3]))
                return -1;
        }
        return offset;
    }
    getLine() {
        let end = this.lineEndPos;
        if (typeof end !== 'number' || (end !== -1 && end < this.pos)) {
            end = this.buffer.indexOf('\n', this.pos);
            this.lineEndPos = end;
        }
        if (end === -1)
            return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === '\r')
            end -= 1;
        return this.buffer.substring(this.pos, end);
    }
    hasChars(n) {
        return this.pos + n <= this.buffer.length;
    }
    setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
    }
    peek(n) {
        return this.buffer.substr(this.pos, n);
    }
    *parseNext(next) {
        switch (next) {
            case 'stream':
                return yield* this.parseStream();
            case 'line-start':
                return yield* this.parseLineStart();
            case 'block-start':
                return yield* this.parseBlockStart();
            case 'doc':
                return yield* this.parseDocument();
            case 'flow':
                return yield* this.parseFlowCollection();
            case 'quoted-scalar':
                return yield* this.parseQuotedScalar();
            case 'block-scalar':
                return yield* this.parseBlockScalar();
            case 'plain-scalar':
                return yield* this.parsePlainScalar();
        }
    }
    *parseStream() {
        let line = this.getLine();
        if (line === null)
            return this.setNext('stream');
        if (line[0] === cst.BOM) {
            yield* this.pushCount(1);
            line = line.substring(1);
        }
        if (line[0] === '%') {
            let dirEnd = line.length;
            let cs = line.indexOf('#');
            while (cs !== -1) {
                const ch = line[cs - 1];
                if (ch === ' ' || ch === '\t') {
                    dirEnd = cs - 1;
                    break;
                }
                else {
                    cs = line.indexOf('#', cs + 1);
                }
            }
            while (true) {
                const ch = line[dirEnd - 1];
                if (ch === ' ' || ch === '\t')
                    dirEnd -= 1;
                else
                    break;
            }
            const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
            yield* this.pushCount(line.length - n); // possible comment
            this.pushNewline();
            return 'stream';
        }
        if (this.atLineEnd()) {
            const sp = yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - sp);
            yield* this.pushNewline();
            return 'stream';
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
    }
    *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
            return this.setNext('line-start');
        if (ch === '-' || ch === '.') {
            if (!this.atEnd && !this.hasChars(4))
                return this.setNext('line-start');
            const s = this.peek(3);
            if ((s === '---' || s === '...') && isEmpty(this.charAt(3))) {
                yield* this.pushCount(3);
                this.indentValue = 0;
                this.indentNext = 0;
                return s === '---' ? 'doc' : 'stream';
            }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
            this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
    }
    *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
            return this.setNext('block-start');
        if ((ch0 === '-' || ch0 === '?' || ch0 === ':') && isEmpty(ch1)) {
            const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
            this.indentNext = this.indentValue + 1;
            this.indentValue += n;
            return 'block-start';
        }
        return 'doc';
    }
    *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
            return this.setNext('doc');
        let n = yield* this.pushIndicators();
        switch (line[n]) {
            case '#':
                yield* this.pushCount(line.length - n);
            // fallthrough
            case undefined:
                yield* this.pushNewline();
                return yield* this.parseLineStart();
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel = 1;
                return 'flow';
            case '}':
            case ']':
                // this is an error
                yield* this.pushCount(1);
                return 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'doc';
            case '"':
            case "'":
                return yield* this.parseQuotedScalar();
            case '|':
            case '>':
                n += yield* this.parseBlockScalarHeader();
                n += yield* this.pushSpaces(true);
                yield* this.pushCount(line.length - n);
                yield* this.pushNewline();
                return yield* this.parseBlockScalar();
            default:
                return yield* this.parsePlainScalar();
        }
    }
    *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
            nl = yield* this.pushNewline();
            if (nl > 0) {
                sp = yield* this.pushSpaces(false);
                this.indentValue = indent = sp;
            }
            else {
                sp = 0;
            }
            sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
            return this.setNext('flow');
        if ((indent !== -1 && indent < this.indentNext && line[0] !== '#') ||
            (indent === 0 &&
                (line.startsWith('---') || line.startsWith('...')) &&
                isEmpty(line[3]))) {
            // Allowing for the terminal ] or } at the same (rather than greater)
            // indent level as the initial [ or { is technically invalid, but
            // failing here would be surprising to users.
            const atFlowEndMarker = indent === this.indentNext - 1 &&
                this.flowLevel === 1 &&
                (line[0] === ']' || line[0] === '}');
            if (!atFlowEndMarker) {
                // this is an error
                this.flowLevel = 0;
                yield cst.FLOW_END;
                return yield* this.parseLineStart();
            }
        }
        let n = 0;
        while (line[n] === ',') {
            n += yield* this.pushCount(1);
            n += yield* this.pushSpaces(true);
            this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
            case undefined:
                return 'flow';
            case '#':
                yield* this.pushCount(line.length - n);
                return 'flow';
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel += 1;
                return 'flow';
            case '}':
            case ']':
                yield* this.pushCount(1);
                this.flowKey = true;
                this.flowLevel -= 1;
                return this.flowLevel ? 'flow' : 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'flow';
            case '"':
            case "'":
                this.flowKey = true;
                return yield* this.parseQuotedScalar();
            case ':': {
                const next = this.charAt(1);
                if (this.flowKey || isEmpty(next) || next === ',') {
                    this.flowKey = false;
                    yield* this.pushCount(1);
                    yield* this.pushSpaces(true);
                    return 'flow';
                }
            }
            // fallthrough
            default:
                this.flowKey = false;
                return yield* this.parsePlainScalar();
        }
    }
    *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
            while (end !== -1 && this.buffer[end + 1] === "'")
                end = this.buffer.indexOf("'", end + 2);
        }
        else {
            // double-quote
            while (end !== -1) {
                let n = 0;
                while (this.buffer[end - 1 - n] === '\\')
                    n += 1;
                if (n % 2 === 0)
                    break;
                end = this.buffer.indexOf('"', end + 1);
            }
        }
        // Only looking for newlines within the quotes
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf('\n', this.pos);
        if (nl !== -1) {
            while (nl !== -1) {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = qb.indexOf('\n', cs);
            }
            if (nl !== -1) {
                // this is an error caused by an unexpected unindent
                end = nl - (qb[nl - 1] === '\r' ? 2 : 1);
            }
        }
        if (end === -1) {
            if (!this.atEnd)
                return this.setNext('quoted-scalar');
            end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? 'flow' : 'doc';
    }
    *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
            const ch = this.buffer[++i];
            if (ch === '+')
                this.blockScalarKeep = true;
            else if (ch > '0' && ch <= '9')
                this.blockScalarIndent = Number(ch) - 1;
            else if (ch !== '-')
                break;
        }
        return yield* this.pushUntil(ch => isEmpty(ch) || ch === '#');
    }
    *parseBlockScalar() {
        let nl = this.pos - 1; // may be -1 if this.pos === 0
        let indent = 0;
        let ch;
        loop: for (let i = this.pos; (ch = this.buffer[i]); ++i) {
            switch (ch) {
                case ' ':
                    indent += 1;
                    break;
                case '\n':
                    nl = i;
                    indent = 0;
                    break;
                case '\r': {
                    const next = this.buffer[i + 1];
                    if (!next && !this.atEnd)
                        return this.setNext('block-scalar');
                    if (next === '\n')
                        break;
                } // fallthrough
                default:
                    break loop;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('block-scalar');
        if (indent >= this.indentNext) {
            if (this.blockScalarIndent === -1)
                this.indentNext = indent;
            else {
                this.indentNext =
                    this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
            }
            do {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = this.buffer.indexOf('\n', cs);
            } while (nl !== -1);
            if (nl === -1) {
                if (!this.atEnd)
                    return this.setNext('block-scalar');
                nl = this.buffer.length;
            }
        }
        // Trailing insufficiently indented tabs are invalid.
        // To catch that during parsing, we include them in the block scalar value.
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === ' ')
            ch = this.buffer[++i];
        if (ch === '\t') {
            while (ch === '\t' || ch === ' ' || ch === '\r' || ch === '\n')
                ch = this.buffer[++i];
            nl = i - 1;
        }
        else if (!this.blockScalarKeep) {
            do {
                let i = nl - 1;
                let ch = this.buffer[i];
                if (ch === '\r')
                    ch = this.buffer[--i];
                const lastChar = i; // Drop the line if last char not more indented
                while (ch === ' ')
                    ch = this.buffer[--i];
                if (ch === '\n' && i >= this.pos && i + 1 + indent > lastChar)
                    nl = i;
                else
                    break;
            } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
    }
    *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while ((ch = this.buffer[++i])) {
            if (ch === ':') {
                const next = this.buffer[i + 1];
                if (isEmpty(next) || (inFlow && flowIndicatorChars.has(next)))
                    break;
                end = i;
            }
            else if (isEmpty(ch)) {
                let next = this.buffer[i + 1];
                if (ch === '\r') {
                    if (next === '\n') {
                        i += 1;
                        ch = '\n';
                        next = this.buffer[i + 1];
                    }
                    else
                        end = i;
                }
                if (next === '#' || (inFlow && flowIndicatorChars.has(next)))
                    break;
                if (ch === '\n') {
                    const cs = this.continueScalar(i + 1);
                    if (cs === -1)
                        break;
                    i = Math.max(i, cs - 2); // to advance, but still account for ' #'
                }
            }
            else {
                if (inFlow && flowIndicatorChars.has(ch))
                    break;
                end = i;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('plain-scalar');
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? 'flow' : 'doc';
    }
    *pushCount(n) {
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos += n;
            return n;
        }
        return 0;
    }
    *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
            yield s;
            this.pos += s.length;
            return s.length;
        }
        else if (allowEmpty)
            yield '';
        return 0;
    }
    *pushIndicators() {
        let n = 0;
        loop: while (true) {
            switch (this.charAt(0)) {
                case '!':
                    n += yield* this.pushTag();
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '&':
                    n += yield* this.pushUntil(isNotAnchorChar);
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '-': // this is an error
                case '?': // this is an error outside flow collections
                case ':': {
                    const inFlow = this.flowLevel > 0;
                    const ch1 = this.charAt(1);
                    if (isEmpty(ch1) || (inFlow && flowIndicatorChars.has(ch1))) {
                        if (!inFlow)
                            this.indentNext = this.indentValue + 1;
                        else if (this.flowKey)
                            this.flowKey = false;
                        n += yield* this.pushCount(1);
                        n += yield* this.pushSpaces(true);
                        continue loop;
                    }
                }
            }
            break loop;
        }
        return n;
    }
    *pushTag() {
        if (this.charAt(1) === '<') {
            let i = this.pos + 2;
            let ch = this.buffer[i];
            while (!isEmpty(ch) && ch !== '>')
                ch = this.buffer[++i];
            return yield* this.pushToIndex(ch === '>' ? i + 1 : i, false);
        }
        else {
            let i = this.pos + 1;
            let ch = this.buffer[i];
            while (ch) {
                if (tagChars.has(ch))
                    ch = this.buffer[++i];
                else if (ch === '%' &&
                    hexDigits.has(this.buffer[i + 1]) &&
                    hexDigits.has(this.buffer[i + 2])) {
                    ch = this.buffer[(i += 3)];
                }
                else
                    break;
            }
            return yield* this.pushToIndex(i, false);
        }
    }
    *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === '\n')
            return yield* this.pushCount(1);
        else if (ch === '\r' && this.charAt(1) === '\n')
            return yield* this.pushCount(2);
        else
            return 0;
    }
    *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
            ch = this.buffer[++i];
        } while (ch === ' ' || (allowTabs && ch === '\t'));
        const n = i - this.pos;
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos = i;
        }
        return n;
    }
    *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
            ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
    }
}

exports.Lexer = Lexer;


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Tracks newlines during parsing in order to provide an efficient API for
 * determining the one-indexed `{ line, col }` position for any offset
 * within the input.
 */
class LineCounter {
    constructor() {
        this.lineStarts = [];
        /**
         * Should be called in ascending order. Otherwise, call
         * `lineCounter.lineStarts.sort()` before calling `linePos()`.
         */
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        /**
         * Performs a binary search and returns the 1-indexed { line, col }
         * position of `offset`. If `line === 0`, `addNewLine` has never been
         * called or `offset` is before the first known newline.
         */
        this.linePos = (offset) => {
            let low = 0;
            let high = this.lineStarts.length;
            while (low < high) {
                const mid = (low + high) >> 1; // Math.floor((low + high) / 2)
                if (this.lineStarts[mid] < offset)
                    low = mid + 1;
                else
                    high = mid;
            }
            if (this.lineStarts[low] === offset)
                return { line: low + 1, col: 1 };
            if (low === 0)
                return { line: 0, col: offset };
            const start = this.lineStarts[low - 1];
            return { line: low, col: offset - start + 1 };
        };
    }
}

exports.LineCounter = LineCounter;


/***/ }),

/***/ 3456:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_process = __nccwpck_require__(932);
var cst = __nccwpck_require__(3461);
var lexer = __nccwpck_require__(361);

function includesToken(list, type) {
    for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
            return true;
    return false;
}
function findNonEmptyIndex(list) {
    for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
            case 'space':
            case 'comment':
            case 'newline':
                break;
            default:
                return i;
        }
    }
    return -1;
}
function isFlowToken(token) {
    switch (token?.type) {
        case 'alias':
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'flow-collection':
            return true;
        default:
            return false;
    }
}
function getPrevProps(parent) {
    switch (parent.type) {
        case 'document':
            return parent.start;
        case 'block-map': {
            const it = parent.items[parent.items.length - 1];
            return it.sep ?? it.start;
        }
        case 'block-seq':
            return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
            return [];
    }
}
/** Note: May modify input array */
function getFirstKeyStartProps(prev) {
    if (prev.length === 0)
        return [];
    let i = prev.length;
    loop: while (--i >= 0) {
        switch (prev[i].type) {
            case 'doc-start':
            case 'explicit-key-ind':
            case 'map-value-ind':
            case 'seq-item-ind':
            case 'newline':
                break loop;
        }
    }
    while (prev[++i]?.type === 'space') {
        /* loop */
    }
    return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
    // May exhaust call stack with large `source` array
    if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
    else
        for (let i = 0; i < source.length; ++i)
            target.push(source[i]);
}
function fixFlowSeqItems(fc) {
    if (fc.start.type === 'flow-seq-start') {
        for (const it of fc.items) {
            if (it.sep &&
                !it.value &&
                !includesToken(it.start, 'explicit-key-ind') &&
                !includesToken(it.sep, 'map-value-ind')) {
                if (it.key)
                    it.value = it.key;
                delete it.key;
                if (isFlowToken(it.value)) {
                    if (it.value.end)
                        arrayPushArray(it.value.end, it.sep);
                    else
                        it.value.end = it.sep;
                }
                else
                    arrayPushArray(it.start, it.sep);
                delete it.sep;
            }
        }
    }
}
/**
 * A YAML concrete syntax tree (CST) parser
 *
 * ```ts
 * const src: string = ...
 * for (const token of new Parser().parse(src)) {
 *   // token: Token
 * }
 * ```
 *
 * To use the parser with a user-provided lexer:
 *
 * ```ts
 * function* parse(source: string, lexer: Lexer) {
 *   const parser = new Parser()
 *   for (const lexeme of lexer.lex(source))
 *     yield* parser.next(lexeme)
 *   yield* parser.end()
 * }
 *
 * const src: string = ...
 * const lexer = new Lexer()
 * for (const token of parse(src, lexer)) {
 *   // token: Token
 * }
 * ```
 */
class Parser {
    /**
     * @param onNewLine - If defined, called separately with the start position of
     *   each new line (in `parse()`, including the start of input).
     */
    constructor(onNewLine) {
        /** If true, space and sequence indicators count as indentation */
        this.atNewLine = true;
        /** If true, next token is a scalar value */
        this.atScalar = false;
        /** Current indentation level */
        this.indent = 0;
        /** Current offset since the start of parsing */
        this.offset = 0;
        /** On the same line with a block map key */
        this.onKeyLine = false;
        /** Top indicates the node that's currently being built */
        this.stack = [];
        /** The source of the current token, set in parse() */
        this.source = '';
        /** The type of the current token, set in parse() */
        this.type = '';
        // Must be defined after `next()`
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
    }
    /**
     * Parse `source` as a YAML stream.
     * If `incomplete`, a part of the last line may be left as a buffer for the next call.
     *
     * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
     *
     * @returns A generator of tokens representing each directive, document, and other structure.
     */
    *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
            this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
            yield* this.next(lexeme);
        if (!incomplete)
            yield* this.end();
    }
    /**
     * Advance the parser by the `source` of one lexical token.
     */
    *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
            console.log('|', cst.prettyToken(source));
        if (this.atScalar) {
            this.atScalar = false;
            yield* this.step();
            this.offset += source.length;
            return;
        }
        const type = cst.tokenType(source);
        if (!type) {
            const message = `Not a YAML token: ${source}`;
            yield* this.pop({ type: 'error', offset: this.offset, message, source });
            this.offset += source.length;
        }
        else if (type === 'scalar') {
            this.atNewLine = false;
            this.atScalar = true;
            this.type = 'scalar';
        }
        else {
            this.type = type;
            yield* this.step();
            switch (type) {
                case 'newline':
                    this.atNewLine = true;
                    this.indent = 0;
                    if (this.onNewLine)
                        this.onNewLine(this.offset + source.length);
                    break;
                case 'space':
                    if (this.atNewLine && source[0] === ' ')
                        this.indent += source.length;
                    break;
                case 'explicit-key-ind':
                case 'map-value-ind':
                case 'seq-item-ind':
                    if (this.atNewLine)
                        this.indent += source.length;
                    break;
                case 'doc-mode':
                case 'flow-error-end':
                    return;
                default:
                    this.atNewLine = false;
            }
            this.offset += source.length;
        }
    }
    /** Call at end of input to push out any remaining constructions */
    *end() {
        while (this.stack.length > 0)
            yield* this.pop();
    }
    get sourceToken() {
        const st = {
            type: this.type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
        return st;
    }
    *step() {
        const top = this.peek(1);
        if (this.type === 'doc-end' && top?.type !== 'doc-end') {
            while (this.stack.length > 0)
                yield* this.pop();
            this.stack.push({
                type: 'doc-end',
                offset: this.offset,
                source: this.source
            });
            return;
        }
        if (!top)
            return yield* this.stream();
        switch (top.type) {
            case 'document':
                return yield* this.document(top);
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return yield* this.scalar(top);
            case 'block-scalar':
                return yield* this.blockScalar(top);
            case 'block-map':
                return yield* this.blockMap(top);
            case 'block-seq':
                return yield* this.blockSequence(top);
            case 'flow-collection':
                return yield* this.flowCollection(top);
            case 'doc-end':
                return yield* this.documentEnd(top);
        }
        /* istanbul ignore next should not happen */
        yield* this.pop();
    }
    peek(n) {
        return this.stack[this.stack.length - n];
    }
    *pop(error) {
        const token = error ?? this.stack.pop();
        /* istanbul ignore if should not happen */
        if (!token) {
            const message = 'Tried to pop an empty stack';
            yield { type: 'error', offset: this.offset, source: '', message };
        }
        else if (this.stack.length === 0) {
            yield token;
        }
        else {
            const top = this.peek(1);
            if (token.type === 'block-scalar') {
                // Block scalars use their parent rather than header indent
                token.indent = 'indent' in top ? top.indent : 0;
            }
            else if (token.type === 'flow-collection' && top.type === 'document') {
                // Ignore all indent for top-level flow collections
                token.indent = 0;
            }
            if (token.type === 'flow-collection')
                fixFlowSeqItems(token);
            switch (top.type) {
                case 'document':
                    top.value = token;
                    break;
                case 'block-scalar':
                    top.props.push(token); // error
                    break;
                case 'block-map': {
                    const it = top.items[top.items.length - 1];
                    if (it.value) {
                        top.items.push({ start: [], key: token, sep: [] });
                        this.onKeyLine = true;
                        return;
                    }
                    else if (it.sep) {
                        it.value = token;
                    }
                    else {
                        Object.assign(it, { key: token, sep: [] });
                        this.onKeyLine = !it.explicitKey;
                        return;
                    }
                    break;
                }
                case 'block-seq': {
                    const it = top.items[top.items.length - 1];
                    if (it.value)
                        top.items.push({ start: [], value: token });
                    else
                        it.value = token;
                    break;
                }
                case 'flow-collection': {
                    const it = top.items[top.items.length - 1];
                    if (!it || it.value)
                        top.items.push({ start: [], key: token, sep: [] });
                    else if (it.sep)
                        it.value = token;
                    else
                        Object.assign(it, { key: token, sep: [] });
                    return;
                }
                /* istanbul ignore next should not happen */
                default:
                    yield* this.pop();
                    yield* this.pop(token);
            }
            if ((top.type === 'document' ||
                top.type === 'block-map' ||
                top.type === 'block-seq') &&
                (token.type === 'block-map' || token.type === 'block-seq')) {
                const last = token.items[token.items.length - 1];
                if (last &&
                    !last.sep &&
                    !last.value &&
                    last.start.length > 0 &&
                    findNonEmptyIndex(last.start) === -1 &&
                    (token.indent === 0 ||
                        last.start.every(st => st.type !== 'comment' || st.indent < token.indent))) {
                    if (top.type === 'document')
                        top.end = last.start;
                    else
                        top.items.push({ start: last.start });
                    token.items.splice(-1, 1);
                }
            }
        }
    }
    *stream() {
        switch (this.type) {
            case 'directive-line':
                yield { type: 'directive', offset: this.offset, source: this.source };
                return;
            case 'byte-order-mark':
            case 'space':
            case 'comment':
            case 'newline':
                yield this.sourceToken;
                return;
            case 'doc-mode':
            case 'doc-start': {
                const doc = {
                    type: 'document',
                    offset: this.offset,
                    start: []
                };
                if (this.type === 'doc-start')
                    doc.start.push(this.sourceToken);
                this.stack.push(doc);
                return;
            }
        }
        yield {
            type: 'error',
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML stream`,
            source: this.source
        };
    }
    *document(doc) {
        if (doc.value)
            return yield* this.lineEnd(doc);
        switch (this.type) {
            case 'doc-start': {
                if (findNonEmptyIndex(doc.start) !== -1) {
                    yield* this.pop();
                    yield* this.step();
                }
                else
                    doc.start.push(this.sourceToken);
                return;
            }
            case 'anchor':
            case 'tag':
            case 'space':
            case 'comment':
            case 'newline':
                doc.start.push(this.sourceToken);
                return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
            this.stack.push(bv);
        else {
            yield {
                type: 'error',
                offset: this.offset,
                message: `Unexpected ${this.type} token in YAML document`,
                source: this.source
            };
        }
    }
    *scalar(scalar) {
        if (this.type === 'map-value-ind') {
            const prev = getPrevProps(this.peek(2));
            const start = getFirstKeyStartProps(prev);
            let sep;
            if (scalar.end) {
                sep = scalar.end;
                sep.push(this.sourceToken);
                delete scalar.end;
            }
            else
                sep = [this.sourceToken];
            const map = {
                type: 'block-map',
                offset: scalar.offset,
                indent: scalar.indent,
                items: [{ start, key: scalar, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
        }
        else
            yield* this.lineEnd(scalar);
    }
    *blockScalar(scalar) {
        switch (this.type) {
            case 'space':
            case 'comment':
            case 'newline':
                scalar.props.push(this.sourceToken);
                return;
            case 'scalar':
                scalar.source = this.source;
                // block-scalar source includes trailing newline
                this.atNewLine = true;
                this.indent = 0;
                if (this.onNewLine) {
                    let nl = this.source.indexOf('\n') + 1;
                    while (nl !== 0) {
                        this.onNewLine(this.offset + nl);
                        nl = this.source.indexOf('\n', nl) + 1;
                    }
                }
                yield* this.pop();
                break;
            /* istanbul ignore next should not happen */
            default:
                yield* this.pop();
                yield* this.step();
        }
    }
    *blockMap(map) {
        const it = map.items[map.items.length - 1];
        // it.sep is true-ish if pair already has key or : separator
        switch (this.type) {
            case 'newline':
                this.onKeyLine = false;
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    it.start.push(this.sourceToken);
                }
                return;
            case 'space':
            case 'comment':
                if (it.value) {
                    map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    if (this.atIndentedComment(it.start, map.indent)) {
                        const prev = map.items[map.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            map.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
        }
        if (this.indent >= map.indent) {
            const atMapIndent = !this.onKeyLine && this.indent === map.indent;
            const atNextItem = atMapIndent &&
                (it.sep || it.explicitKey) &&
                this.type !== 'seq-item-ind';
            // For empty nodes, assign newline-separated not indented empty tokens to following node
            let start = [];
            if (atNextItem && it.sep && !it.value) {
                const nl = [];
                for (let i = 0; i < it.sep.length; ++i) {
                    const st = it.sep[i];
                    switch (st.type) {
                        case 'newline':
                            nl.push(i);
                            break;
                        case 'space':
                            break;
                        case 'comment':
                            if (st.indent > map.indent)
                                nl.length = 0;
                            break;
                        default:
                            nl.length = 0;
                    }
                }
                if (nl.length >= 2)
                    start = it.sep.splice(nl[1]);
            }
            switch (this.type) {
                case 'anchor':
                case 'tag':
                    if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        it.sep.push(this.sourceToken);
                    }
                    else {
                        it.start.push(this.sourceToken);
                    }
                    return;
                case 'explicit-key-ind':
                    if (!it.sep && !it.explicitKey) {
                        it.start.push(this.sourceToken);
                        it.explicitKey = true;
                    }
                    else if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start, explicitKey: true });
                    }
                    else {
                        this.stack.push({
                            type: 'block-map',
                            offset: this.offset,
                            indent: this.indent,
                            items: [{ start: [this.sourceToken], explicitKey: true }]
                        });
                    }
                    this.onKeyLine = true;
                    return;
                case 'map-value-ind':
                    if (it.explicitKey) {
                        if (!it.sep) {
                            if (includesToken(it.start, 'newline')) {
                                Object.assign(it, { key: null, sep: [this.sourceToken] });
                            }
                            else {
                                const start = getFirstKeyStartProps(it.start);
                                this.stack.push({
                                    type: 'block-map',
                                    offset: this.offset,
                                    indent: this.indent,
                                    items: [{ start, key: null, sep: [this.sourceToken] }]
                                });
                            }
                        }
                        else if (it.value) {
                            map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else if (isFlowToken(it.key) &&
                            !includesToken(it.sep, 'newline')) {
                            const start = getFirstKeyStartProps(it.start);
                            const key = it.key;
                            const sep = it.sep;
                            sep.push(this.sourceToken);
                            // @ts-expect-error type guard is wrong here
                            delete it.key;
                            // @ts-expect-error type guard is wrong here
                            delete it.sep;
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key, sep }]
                            });
                        }
                        else if (start.length > 0) {
                            // Not actually at next item
                            it.sep = it.sep.concat(start, this.sourceToken);
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    else {
                        if (!it.sep) {
                            Object.assign(it, { key: null, sep: [this.sourceToken] });
                        }
                        else if (it.value || atNextItem) {
                            map.items.push({ start, key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start: [], key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    this.onKeyLine = true;
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (atNextItem || it.value) {
                        map.items.push({ start, key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        this.stack.push(fs);
                    }
                    else {
                        Object.assign(it, { key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    return;
                }
                default: {
                    const bv = this.startBlockValue(map);
                    if (bv) {
                        if (bv.type === 'block-seq') {
                            if (!it.explicitKey &&
                                it.sep &&
                                !includesToken(it.sep, 'newline')) {
                                yield* this.pop({
                                    type: 'error',
                                    offset: this.offset,
                                    message: 'Unexpected block-seq-ind on same line with key',
                                    source: this.source
                                });
                                return;
                            }
                        }
                        else if (atMapIndent) {
                            map.items.push({ start });
                        }
                        this.stack.push(bv);
                        return;
                    }
                }
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
            case 'newline':
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        seq.items.push({ start: [this.sourceToken] });
                }
                else
                    it.start.push(this.sourceToken);
                return;
            case 'space':
            case 'comment':
                if (it.value)
                    seq.items.push({ start: [this.sourceToken] });
                else {
                    if (this.atIndentedComment(it.start, seq.indent)) {
                        const prev = seq.items[seq.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            seq.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
            case 'anchor':
            case 'tag':
                if (it.value || this.indent <= seq.indent)
                    break;
                it.start.push(this.sourceToken);
                return;
            case 'seq-item-ind':
                if (this.indent !== seq.indent)
                    break;
                if (it.value || includesToken(it.start, 'seq-item-ind'))
                    seq.items.push({ start: [this.sourceToken] });
                else
                    it.start.push(this.sourceToken);
                return;
        }
        if (this.indent > seq.indent) {
            const bv = this.startBlockValue(seq);
            if (bv) {
                this.stack.push(bv);
                return;
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === 'flow-error-end') {
            let top;
            do {
                yield* this.pop();
                top = this.peek(1);
            } while (top?.type === 'flow-collection');
        }
        else if (fc.end.length === 0) {
            switch (this.type) {
                case 'comma':
                case 'explicit-key-ind':
                    if (!it || it.sep)
                        fc.items.push({ start: [this.sourceToken] });
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'map-value-ind':
                    if (!it || it.value)
                        fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        Object.assign(it, { key: null, sep: [this.sourceToken] });
                    return;
                case 'space':
                case 'comment':
                case 'newline':
                case 'anchor':
                case 'tag':
                    if (!it || it.value)
                        fc.items.push({ start: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (!it || it.value)
                        fc.items.push({ start: [], key: fs, sep: [] });
                    else if (it.sep)
                        this.stack.push(fs);
                    else
                        Object.assign(it, { key: fs, sep: [] });
                    return;
                }
                case 'flow-map-end':
                case 'flow-seq-end':
                    fc.end.push(this.sourceToken);
                    return;
            }
            const bv = this.startBlockValue(fc);
            /* istanbul ignore else should not happen */
            if (bv)
                this.stack.push(bv);
            else {
                yield* this.pop();
                yield* this.step();
            }
        }
        else {
            const parent = this.peek(2);
            if (parent.type === 'block-map' &&
                ((this.type === 'map-value-ind' && parent.indent === fc.indent) ||
                    (this.type === 'newline' &&
                        !parent.items[parent.items.length - 1].sep))) {
                yield* this.pop();
                yield* this.step();
            }
            else if (this.type === 'map-value-ind' &&
                parent.type !== 'flow-collection') {
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                fixFlowSeqItems(fc);
                const sep = fc.end.splice(1, fc.end.length);
                sep.push(this.sourceToken);
                const map = {
                    type: 'block-map',
                    offset: fc.offset,
                    indent: fc.indent,
                    items: [{ start, key: fc, sep }]
                };
                this.onKeyLine = true;
                this.stack[this.stack.length - 1] = map;
            }
            else {
                yield* this.lineEnd(fc);
            }
        }
    }
    flowScalar(type) {
        if (this.onNewLine) {
            let nl = this.source.indexOf('\n') + 1;
            while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf('\n', nl) + 1;
            }
        }
        return {
            type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
    }
    startBlockValue(parent) {
        switch (this.type) {
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return this.flowScalar(this.type);
            case 'block-scalar-header':
                return {
                    type: 'block-scalar',
                    offset: this.offset,
                    indent: this.indent,
                    props: [this.sourceToken],
                    source: ''
                };
            case 'flow-map-start':
            case 'flow-seq-start':
                return {
                    type: 'flow-collection',
                    offset: this.offset,
                    indent: this.indent,
                    start: this.sourceToken,
                    items: [],
                    end: []
                };
            case 'seq-item-ind':
                return {
                    type: 'block-seq',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [this.sourceToken] }]
                };
            case 'explicit-key-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                start.push(this.sourceToken);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, explicitKey: true }]
                };
            }
            case 'map-value-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                };
            }
        }
        return null;
    }
    atIndentedComment(start, indent) {
        if (this.type !== 'comment')
            return false;
        if (this.indent <= indent)
            return false;
        return start.every(st => st.type === 'newline' || st.type === 'space');
    }
    *documentEnd(docEnd) {
        if (this.type !== 'doc-mode') {
            if (docEnd.end)
                docEnd.end.push(this.sourceToken);
            else
                docEnd.end = [this.sourceToken];
            if (this.type === 'newline')
                yield* this.pop();
        }
    }
    *lineEnd(token) {
        switch (this.type) {
            case 'comma':
            case 'doc-start':
            case 'doc-end':
            case 'flow-seq-end':
            case 'flow-map-end':
            case 'map-value-ind':
                yield* this.pop();
                yield* this.step();
                break;
            case 'newline':
                this.onKeyLine = false;
            // fallthrough
            case 'space':
            case 'comment':
            default:
                // all other values are errors
                if (token.end)
                    token.end.push(this.sourceToken);
                else
                    token.end = [this.sourceToken];
                if (this.type === 'newline')
                    yield* this.pop();
        }
    }
}

exports.Parser = Parser;


/***/ }),

/***/ 4047:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var composer = __nccwpck_require__(9984);
var Document = __nccwpck_require__(3021);
var errors = __nccwpck_require__(1464);
var log = __nccwpck_require__(7249);
var identity = __nccwpck_require__(1127);
var lineCounter = __nccwpck_require__(6628);
var parser = __nccwpck_require__(3456);

function parseOptions(options) {
    const prettyErrors = options.prettyErrors !== false;
    const lineCounter$1 = options.lineCounter || (prettyErrors && new lineCounter.LineCounter()) || null;
    return { lineCounter: lineCounter$1, prettyErrors };
}
/**
 * Parse the input as a stream of YAML documents.
 *
 * Documents should be separated from each other by `...` or `---` marker lines.
 *
 * @returns If an empty `docs` array is returned, it will be of type
 *   EmptyStream and contain additional stream information. In
 *   TypeScript, you should use `'empty' in docs` as a type guard for it.
 */
function parseAllDocuments(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    const docs = Array.from(composer$1.compose(parser$1.parse(source)));
    if (prettyErrors && lineCounter)
        for (const doc of docs) {
            doc.errors.forEach(errors.prettifyError(source, lineCounter));
            doc.warnings.forEach(errors.prettifyError(source, lineCounter));
        }
    if (docs.length > 0)
        return docs;
    return Object.assign([], { empty: true }, composer$1.streamInfo());
}
/** Parse an input string into a single YAML.Document */
function parseDocument(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    // `doc` is always set by compose.end(true) at the very latest
    let doc = null;
    for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
            doc = _doc;
        else if (doc.options.logLevel !== 'silent') {
            doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), 'MULTIPLE_DOCS', 'Source contains multiple documents; please use YAML.parseAllDocuments()'));
            break;
        }
    }
    if (prettyErrors && lineCounter) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter));
    }
    return doc;
}
function parse(src, reviver, options) {
    let _reviver = undefined;
    if (typeof reviver === 'function') {
        _reviver = reviver;
    }
    else if (options === undefined && reviver && typeof reviver === 'object') {
        options = reviver;
    }
    const doc = parseDocument(src, options);
    if (!doc)
        return null;
    doc.warnings.forEach(warning => log.warn(doc.options.logLevel, warning));
    if (doc.errors.length > 0) {
        if (doc.options.logLevel !== 'silent')
            throw doc.errors[0];
        else
            doc.errors = [];
    }
    return doc.toJS(Object.assign({ reviver: _reviver }, options));
}
function stringify(value, replacer, options) {
    let _replacer = null;
    if (typeof replacer === 'function' || Array.isArray(replacer)) {
        _replacer = replacer;
    }
    else if (options === undefined && replacer) {
        options = replacer;
    }
    if (typeof options === 'string')
        options = options.length;
    if (typeof options === 'number') {
        const indent = Math.round(options);
        options = indent < 1 ? undefined : indent > 8 ? { indent: 8 } : { indent };
    }
    if (value === undefined) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
            return undefined;
    }
    if (identity.isDocument(value) && !_replacer)
        return value.toString(options);
    return new Document.Document(value, _replacer, options).toString(options);
}

exports.parse = parse;
exports.parseAllDocuments = parseAllDocuments;
exports.parseDocument = parseDocument;
exports.stringify = stringify;


/***/ }),

/***/ 5840:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var tags = __nccwpck_require__(18);

const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
class Schema {
    constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat)
            ? tags.getTags(compat, 'compat')
            : compat
                ? tags.getTags(null, compat)
                : null;
        this.name = (typeof schema === 'string' && schema) || 'core';
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        // Used by createMap()
        this.sortMapEntries =
            typeof sortMapEntries === 'function'
                ? sortMapEntries
                : sortMapEntries === true
                    ? sortMapEntriesByKey
                    : null;
    }
    clone() {
        const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
    }
}

exports.Schema = Schema;


/***/ }),

/***/ 7451:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLMap = __nccwpck_require__(4454);

const map = {
    collection: 'map',
    default: true,
    nodeClass: YAMLMap.YAMLMap,
    tag: 'tag:yaml.org,2002:map',
    resolve(map, onError) {
        if (!identity.isMap(map))
            onError('Expected a mapping for this tag');
        return map;
    },
    createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
};

exports.map = map;


/***/ }),

/***/ 3632:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const nullTag = {
    identify: value => value == null,
    createNode: () => new Scalar.Scalar(null),
    default: true,
    tag: 'tag:yaml.org,2002:null',
    test: /^(?:~|[Nn]ull|NULL)?$/,
    resolve: () => new Scalar.Scalar(null),
    stringify: ({ source }, ctx) => typeof source === 'string' && nullTag.test.test(source)
        ? source
        : ctx.options.nullStr
};

exports.nullTag = nullTag;


/***/ }),

/***/ 1706:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var YAMLSeq = __nccwpck_require__(2223);

const seq = {
    collection: 'seq',
    default: true,
    nodeClass: YAMLSeq.YAMLSeq,
    tag: 'tag:yaml.org,2002:seq',
    resolve(seq, onError) {
        if (!identity.isSeq(seq))
            onError('Expected a sequence for this tag');
        return seq;
    },
    createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
};

exports.seq = seq;


/***/ }),

/***/ 6464:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyString = __nccwpck_require__(3069);

const string = {
    identify: value => typeof value === 'string',
    default: true,
    tag: 'tag:yaml.org,2002:str',
    resolve: str => str,
    stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
    }
};

exports.string = string;


/***/ }),

/***/ 3959:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

const boolTag = {
    identify: value => typeof value === 'boolean',
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
    resolve: str => new Scalar.Scalar(str[0] === 't' || str[0] === 'T'),
    stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
            const sv = source[0] === 't' || source[0] === 'T';
            if (value === sv)
                return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
};

exports.boolTag = boolTag;


/***/ }),

/***/ 8405:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: str => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
    resolve: str => parseFloat(str),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf('.');
        if (dot !== -1 && str[str.length - 1] === '0')
            node.minFractionDigits = str.length - dot - 1;
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 9874:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
const intResolve = (str, offset, radix, { intAsBigInt }) => (intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix));
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value) && value >= 0)
        return prefix + value.toString(radix);
    return stringifyNumber.stringifyNumber(node);
}
const intOct = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^0o[0-7]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
    stringify: node => intStringify(node, 8, '0o')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^0x[0-9a-fA-F]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 896:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.boolTag,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float
];

exports.schema = schema;


/***/ }),

/***/ 3559:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var map = __nccwpck_require__(7451);
var seq = __nccwpck_require__(1706);

function intIdentify(value) {
    return typeof value === 'bigint' || Number.isInteger(value);
}
const stringifyJSON = ({ value }) => JSON.stringify(value);
const jsonScalars = [
    {
        identify: value => typeof value === 'string',
        default: true,
        tag: 'tag:yaml.org,2002:str',
        resolve: str => str,
        stringify: stringifyJSON
    },
    {
        identify: value => value == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: 'tag:yaml.org,2002:null',
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
    },
    {
        identify: value => typeof value === 'boolean',
        default: true,
        tag: 'tag:yaml.org,2002:bool',
        test: /^true$|^false$/,
        resolve: str => str === 'true',
        stringify: stringifyJSON
    },
    {
        identify: intIdentify,
        default: true,
        tag: 'tag:yaml.org,2002:int',
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
    },
    {
        identify: value => typeof value === 'number',
        default: true,
        tag: 'tag:yaml.org,2002:float',
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: str => parseFloat(str),
        stringify: stringifyJSON
    }
];
const jsonError = {
    default: true,
    tag: '',
    test: /^/,
    resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
    }
};
const schema = [map.map, seq.seq].concat(jsonScalars, jsonError);

exports.schema = schema;


/***/ }),

/***/ 18:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var bool = __nccwpck_require__(3959);
var float = __nccwpck_require__(8405);
var int = __nccwpck_require__(9874);
var schema = __nccwpck_require__(896);
var schema$1 = __nccwpck_require__(3559);
var binary = __nccwpck_require__(6083);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var schema$2 = __nccwpck_require__(5913);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schemas = new Map([
    ['core', schema.schema],
    ['failsafe', [map.map, seq.seq, string.string]],
    ['json', schema$1.schema],
    ['yaml11', schema$2.schema],
    ['yaml-1.1', schema$2.schema]
]);
const tagsByName = {
    binary: binary.binary,
    bool: bool.boolTag,
    float: float.float,
    floatExp: float.floatExp,
    floatNaN: float.floatNaN,
    floatTime: timestamp.floatTime,
    int: int.int,
    intHex: int.intHex,
    intOct: int.intOct,
    intTime: timestamp.intTime,
    map: map.map,
    merge: merge.merge,
    null: _null.nullTag,
    omap: omap.omap,
    pairs: pairs.pairs,
    seq: seq.seq,
    set: set.set,
    timestamp: timestamp.timestamp
};
const coreKnownTags = {
    'tag:yaml.org,2002:binary': binary.binary,
    'tag:yaml.org,2002:merge': merge.merge,
    'tag:yaml.org,2002:omap': omap.omap,
    'tag:yaml.org,2002:pairs': pairs.pairs,
    'tag:yaml.org,2002:set': set.set,
    'tag:yaml.org,2002:timestamp': timestamp.timestamp
};
function getTags(customTags, schemaName, addMergeTag) {
    const schemaTags = schemas.get(schemaName);
    if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge.merge)
            ? schemaTags.concat(merge.merge)
            : schemaTags.slice();
    }
    let tags = schemaTags;
    if (!tags) {
        if (Array.isArray(customTags))
            tags = [];
        else {
            const keys = Array.from(schemas.keys())
                .filter(key => key !== 'yaml11')
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
    }
    if (Array.isArray(customTags)) {
        for (const tag of customTags)
            tags = tags.concat(tag);
    }
    else if (typeof customTags === 'function') {
        tags = customTags(tags.slice());
    }
    if (addMergeTag)
        tags = tags.concat(merge.merge);
    return tags.reduce((tags, tag) => {
        const tagObj = typeof tag === 'string' ? tagsByName[tag] : tag;
        if (!tagObj) {
            const tagName = JSON.stringify(tag);
            const keys = Object.keys(tagsByName)
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags.includes(tagObj))
            tags.push(tagObj);
        return tags;
    }, []);
}

exports.coreKnownTags = coreKnownTags;
exports.getTags = getTags;


/***/ }),

/***/ 6083:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var node_buffer = __nccwpck_require__(181);
var Scalar = __nccwpck_require__(3301);
var stringifyString = __nccwpck_require__(3069);

const binary = {
    identify: value => value instanceof Uint8Array, // Buffer inherits from Uint8Array
    default: false,
    tag: 'tag:yaml.org,2002:binary',
    /**
     * Returns a Buffer in node and an Uint8Array in browsers
     *
     * To use the resulting buffer as an image, you'll want to do something like:
     *
     *   const blob = new Blob([buffer], { type: 'image/jpeg' })
     *   document.querySelector('#photo').src = URL.createObjectURL(blob)
     */
    resolve(src, onError) {
        if (typeof node_buffer.Buffer === 'function') {
            return node_buffer.Buffer.from(src, 'base64');
        }
        else if (typeof atob === 'function') {
            // On IE 11, atob() can't handle newlines
            const str = atob(src.replace(/[\n\r]/g, ''));
            const buffer = new Uint8Array(str.length);
            for (let i = 0; i < str.length; ++i)
                buffer[i] = str.charCodeAt(i);
            return buffer;
        }
        else {
            onError('This environment does not support reading binary tags; either Buffer or atob is required');
            return src;
        }
    },
    stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
            return '';
        const buf = value; // checked earlier by binary.identify()
        let str;
        if (typeof node_buffer.Buffer === 'function') {
            str =
                buf instanceof node_buffer.Buffer
                    ? buf.toString('base64')
                    : node_buffer.Buffer.from(buf.buffer).toString('base64');
        }
        else if (typeof btoa === 'function') {
            let s = '';
            for (let i = 0; i < buf.length; ++i)
                s += String.fromCharCode(buf[i]);
            str = btoa(s);
        }
        else {
            throw new Error('This environment does not support writing binary tags; either Buffer or btoa is required');
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
            const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
            const n = Math.ceil(str.length / lineWidth);
            const lines = new Array(n);
            for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
                lines[i] = str.substr(o, lineWidth);
            }
            str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? '\n' : ' ');
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
    }
};

exports.binary = binary;


/***/ }),

/***/ 8398:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);

function boolStringify({ value, source }, ctx) {
    const boolObj = value ? trueTag : falseTag;
    if (source && boolObj.test.test(source))
        return source;
    return value ? ctx.options.trueStr : ctx.options.falseStr;
}
const trueTag = {
    identify: value => value === true,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
    resolve: () => new Scalar.Scalar(true),
    stringify: boolStringify
};
const falseTag = {
    identify: value => value === false,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
    resolve: () => new Scalar.Scalar(false),
    stringify: boolStringify
};

exports.falseTag = falseTag;
exports.trueTag = trueTag;


/***/ }),

/***/ 5782:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var stringifyNumber = __nccwpck_require__(8689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str.replace(/_/g, '')),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, '')));
        const dot = str.indexOf('.');
        if (dot !== -1) {
            const f = str.substring(dot + 1).replace(/_/g, '');
            if (f[f.length - 1] === '0')
                node.minFractionDigits = f.length;
        }
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 873:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
function intResolve(str, offset, radix, { intAsBigInt }) {
    const sign = str[0];
    if (sign === '-' || sign === '+')
        offset += 1;
    str = str.substring(offset).replace(/_/g, '');
    if (intAsBigInt) {
        switch (radix) {
            case 2:
                str = `0b${str}`;
                break;
            case 8:
                str = `0o${str}`;
                break;
            case 16:
                str = `0x${str}`;
                break;
        }
        const n = BigInt(str);
        return sign === '-' ? BigInt(-1) * n : n;
    }
    const n = parseInt(str, radix);
    return sign === '-' ? -1 * n : n;
}
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value)) {
        const str = value.toString(radix);
        return value < 0 ? '-' + prefix + str.substr(1) : prefix + str;
    }
    return stringifyNumber.stringifyNumber(node);
}
const intBin = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'BIN',
    test: /^[-+]?0b[0-1_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
    stringify: node => intStringify(node, 2, '0b')
};
const intOct = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^[-+]?0[0-7_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
    stringify: node => intStringify(node, 8, '0')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9][0-9_]*$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^[-+]?0x[0-9a-fA-F_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intBin = intBin;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 452:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);

// If the value associated with a merge key is a single mapping node, each of
// its key/value pairs is inserted into the current mapping, unless the key
// already exists in it. If the value associated with the merge key is a
// sequence, then this sequence is expected to contain mapping nodes and each
// of these nodes is merged in turn according to its order in the sequence.
// Keys in mapping nodes earlier in the sequence override keys specified in
// later mapping nodes. -- http://yaml.org/type/merge.html
const MERGE_KEY = '<<';
const merge = {
    identify: value => value === MERGE_KEY ||
        (typeof value === 'symbol' && value.description === MERGE_KEY),
    default: 'key',
    tag: 'tag:yaml.org,2002:merge',
    test: /^<<$/,
    resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
    }),
    stringify: () => MERGE_KEY
};
const isMergeKey = (ctx, key) => (merge.identify(key) ||
    (identity.isScalar(key) &&
        (!key.type || key.type === Scalar.Scalar.PLAIN) &&
        merge.identify(key.value))) &&
    ctx?.doc.schema.tags.some(tag => tag.tag === merge.tag && tag.default);
function addMergeToJSMap(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (identity.isSeq(source))
        for (const it of source.items)
            mergeValue(ctx, map, it);
    else if (Array.isArray(source))
        for (const it of source)
            mergeValue(ctx, map, it);
    else
        mergeValue(ctx, map, source);
}
function mergeValue(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (!identity.isMap(source))
        throw new Error('Merge sources must be maps or map aliases');
    const srcMap = source.toJSON(null, ctx, Map);
    for (const [key, value] of srcMap) {
        if (map instanceof Map) {
            if (!map.has(key))
                map.set(key, value);
        }
        else if (map instanceof Set) {
            map.add(key);
        }
        else if (!Object.prototype.hasOwnProperty.call(map, key)) {
            Object.defineProperty(map, key, {
                value,
                writable: true,
                enumerable: true,
                configurable: true
            });
        }
    }
    return map;
}
function resolveAliasValue(ctx, value) {
    return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}

exports.addMergeToJSMap = addMergeToJSMap;
exports.isMergeKey = isMergeKey;
exports.merge = merge;


/***/ }),

/***/ 303:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var toJS = __nccwpck_require__(4043);
var YAMLMap = __nccwpck_require__(4454);
var YAMLSeq = __nccwpck_require__(2223);
var pairs = __nccwpck_require__(8385);

class YAMLOMap extends YAMLSeq.YAMLSeq {
    constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = YAMLOMap.tag;
    }
    /**
     * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
     * but TypeScript won't allow widening the signature of a child method.
     */
    toJSON(_, ctx) {
        if (!ctx)
            return super.toJSON(_);
        const map = new Map();
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const pair of this.items) {
            let key, value;
            if (identity.isPair(pair)) {
                key = toJS.toJS(pair.key, '', ctx);
                value = toJS.toJS(pair.value, key, ctx);
            }
            else {
                key = toJS.toJS(pair, '', ctx);
            }
            if (map.has(key))
                throw new Error('Ordered maps must not include duplicate keys');
            map.set(key, value);
        }
        return map;
    }
    static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap = new this();
        omap.items = pairs$1.items;
        return omap;
    }
}
YAMLOMap.tag = 'tag:yaml.org,2002:omap';
const omap = {
    collection: 'seq',
    identify: value => value instanceof Map,
    nodeClass: YAMLOMap,
    default: false,
    tag: 'tag:yaml.org,2002:omap',
    resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
            if (identity.isScalar(key)) {
                if (seenKeys.includes(key.value)) {
                    onError(`Ordered maps must not include duplicate keys: ${key.value}`);
                }
                else {
                    seenKeys.push(key.value);
                }
            }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
    },
    createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
};

exports.YAMLOMap = YAMLOMap;
exports.omap = omap;


/***/ }),

/***/ 8385:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var Scalar = __nccwpck_require__(3301);
var YAMLSeq = __nccwpck_require__(2223);

function resolvePairs(seq, onError) {
    if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
            let item = seq.items[i];
            if (identity.isPair(item))
                continue;
            else if (identity.isMap(item)) {
                if (item.items.length > 1)
                    onError('Each pair must have its own sequence indicator');
                const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
                if (item.commentBefore)
                    pair.key.commentBefore = pair.key.commentBefore
                        ? `${item.commentBefore}\n${pair.key.commentBefore}`
                        : item.commentBefore;
                if (item.comment) {
                    const cn = pair.value ?? pair.key;
                    cn.comment = cn.comment
                        ? `${item.comment}\n${cn.comment}`
                        : item.comment;
                }
                item = pair;
            }
            seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
    }
    else
        onError('Expected a sequence for this tag');
    return seq;
}
function createPairs(schema, iterable, ctx) {
    const { replacer } = ctx;
    const pairs = new YAMLSeq.YAMLSeq(schema);
    pairs.tag = 'tag:yaml.org,2002:pairs';
    let i = 0;
    if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
            if (typeof replacer === 'function')
                it = replacer.call(iterable, String(i++), it);
            let key, value;
            if (Array.isArray(it)) {
                if (it.length === 2) {
                    key = it[0];
                    value = it[1];
                }
                else
                    throw new TypeError(`Expected [key, value] tuple: ${it}`);
            }
            else if (it && it instanceof Object) {
                const keys = Object.keys(it);
                if (keys.length === 1) {
                    key = keys[0];
                    value = it[key];
                }
                else {
                    throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
                }
            }
            else {
                key = it;
            }
            pairs.items.push(Pair.createPair(key, value, ctx));
        }
    return pairs;
}
const pairs = {
    collection: 'seq',
    default: false,
    tag: 'tag:yaml.org,2002:pairs',
    resolve: resolvePairs,
    createNode: createPairs
};

exports.createPairs = createPairs;
exports.pairs = pairs;
exports.resolvePairs = resolvePairs;


/***/ }),

/***/ 5913:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var map = __nccwpck_require__(7451);
var _null = __nccwpck_require__(3632);
var seq = __nccwpck_require__(1706);
var string = __nccwpck_require__(6464);
var binary = __nccwpck_require__(6083);
var bool = __nccwpck_require__(8398);
var float = __nccwpck_require__(5782);
var int = __nccwpck_require__(873);
var merge = __nccwpck_require__(452);
var omap = __nccwpck_require__(303);
var pairs = __nccwpck_require__(8385);
var set = __nccwpck_require__(1528);
var timestamp = __nccwpck_require__(6752);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.trueTag,
    bool.falseTag,
    int.intBin,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float,
    binary.binary,
    merge.merge,
    omap.omap,
    pairs.pairs,
    set.set,
    timestamp.intTime,
    timestamp.floatTime,
    timestamp.timestamp
];

exports.schema = schema;


/***/ }),

/***/ 1528:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Pair = __nccwpck_require__(7165);
var YAMLMap = __nccwpck_require__(4454);

class YAMLSet extends YAMLMap.YAMLMap {
    constructor(schema) {
        super(schema);
        this.tag = YAMLSet.tag;
    }
    add(key) {
        let pair;
        if (identity.isPair(key))
            pair = key;
        else if (key &&
            typeof key === 'object' &&
            'key' in key &&
            'value' in key &&
            key.value === null)
            pair = new Pair.Pair(key.key, null);
        else
            pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
            this.items.push(pair);
    }
    /**
     * If `keepPair` is `true`, returns the Pair matching `key`.
     * Otherwise, returns the value of that Pair's key.
     */
    get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair)
            ? identity.isScalar(pair.key)
                ? pair.key.value
                : pair.key
            : pair;
    }
    set(key, value) {
        if (typeof value !== 'boolean')
            throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value) {
            this.items.splice(this.items.indexOf(prev), 1);
        }
        else if (!prev && value) {
            this.items.push(new Pair.Pair(key));
        }
    }
    toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        if (this.hasAllNullValues(true))
            return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
            throw new Error('Set items must all have null values');
    }
    static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
            for (let value of iterable) {
                if (typeof replacer === 'function')
                    value = replacer.call(iterable, value, value);
                set.items.push(Pair.createPair(value, null, ctx));
            }
        return set;
    }
}
YAMLSet.tag = 'tag:yaml.org,2002:set';
const set = {
    collection: 'map',
    identify: value => value instanceof Set,
    nodeClass: YAMLSet,
    default: false,
    tag: 'tag:yaml.org,2002:set',
    createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
    resolve(map, onError) {
        if (identity.isMap(map)) {
            if (map.hasAllNullValues(true))
                return Object.assign(new YAMLSet(), map);
            else
                onError('Set items must all have null values');
        }
        else
            onError('Expected a mapping for this tag');
        return map;
    }
};

exports.YAMLSet = YAMLSet;
exports.set = set;


/***/ }),

/***/ 6752:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var stringifyNumber = __nccwpck_require__(8689);

/** Internal types handle bigint as number, because TS can't figure it out. */
function parseSexagesimal(str, asBigInt) {
    const sign = str[0];
    const parts = sign === '-' || sign === '+' ? str.substring(1) : str;
    const num = (n) => asBigInt ? BigInt(n) : Number(n);
    const res = parts
        .replace(/_/g, '')
        .split(':')
        .reduce((res, p) => res * num(60) + num(p), num(0));
    return (sign === '-' ? num(-1) * res : res);
}
/**
 * hhhh:mm:ss.sss
 *
 * Internal types handle bigint as number, because TS can't figure it out.
 */
function stringifySexagesimal(node) {
    let { value } = node;
    let num = (n) => n;
    if (typeof value === 'bigint')
        num = n => BigInt(n);
    else if (isNaN(value) || !isFinite(value))
        return stringifyNumber.stringifyNumber(node);
    let sign = '';
    if (value < 0) {
        sign = '-';
        value *= num(-1);
    }
    const _60 = num(60);
    const parts = [value % _60]; // seconds, including ms
    if (value < 60) {
        parts.unshift(0); // at least one : is required
    }
    else {
        value = (value - parts[0]) / _60;
        parts.unshift(value % _60); // minutes
        if (value >= 60) {
            value = (value - parts[0]) / _60;
            parts.unshift(value); // hours
        }
    }
    return (sign +
        parts
            .map(n => String(n).padStart(2, '0'))
            .join(':')
            .replace(/000000\d*$/, '') // % 60 may introduce error
    );
}
const intTime = {
    identify: value => typeof value === 'bigint' || Number.isInteger(value),
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
    resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
    stringify: stringifySexagesimal
};
const floatTime = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
    resolve: str => parseSexagesimal(str, false),
    stringify: stringifySexagesimal
};
const timestamp = {
    identify: value => value instanceof Date,
    default: true,
    tag: 'tag:yaml.org,2002:timestamp',
    // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
    // may be omitted altogether, resulting in a date format. In such a case, the time part is
    // assumed to be 00:00:00Z (start of day, UTC).
    test: RegExp('^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})' + // YYYY-Mm-Dd
        '(?:' + // time is optional
        '(?:t|T|[ \\t]+)' + // t | T | whitespace
        '([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)' + // Hh:Mm:Ss(.ss)?
        '(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?' + // Z | +5 | -03:30
        ')?$'),
    resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
            throw new Error('!!timestamp expects a date, starting with yyyy-mm-dd');
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + '00').substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== 'Z') {
            let d = parseSexagesimal(tz, false);
            if (Math.abs(d) < 30)
                d *= 60;
            date -= 60000 * d;
        }
        return new Date(date);
    },
    stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, '') ?? ''
};

exports.floatTime = floatTime;
exports.intTime = intTime;
exports.timestamp = timestamp;


/***/ }),

/***/ 4475:
/***/ ((__unused_webpack_module, exports) => {



const FOLD_FLOW = 'flow';
const FOLD_BLOCK = 'block';
const FOLD_QUOTED = 'quoted';
/**
 * Tries to keep input at up to `lineWidth` characters, splitting only on spaces
 * not followed by newlines or spaces unless `mode` is `'quoted'`. Lines are
 * terminated with `\n` and started with `indent`.
 */
function foldFlowLines(text, indent, mode = 'flow', { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
    if (!lineWidth || lineWidth < 0)
        return text;
    if (lineWidth < minContentWidth)
        minContentWidth = 0;
    const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
    if (text.length <= endStep)
        return text;
    const folds = [];
    const escapedFolds = {};
    let end = lineWidth - indent.length;
    if (typeof indentAtStart === 'number') {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
            folds.push(0);
        else
            end = lineWidth - indentAtStart;
    }
    let split = undefined;
    let prev = undefined;
    let overflow = false;
    let i = -1;
    let escStart = -1;
    let escEnd = -1;
    if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text, i, indent.length);
        if (i !== -1)
            end = i + endStep;
    }
    for (let ch; (ch = text[(i += 1)]);) {
        if (mode === FOLD_QUOTED && ch === '\\') {
            escStart = i;
            switch (text[i + 1]) {
                case 'x':
                    i += 3;
                    break;
                case 'u':
                    i += 5;
                    break;
                case 'U':
                    i += 9;
                    break;
                default:
                    i += 1;
            }
            escEnd = i;
        }
        if (ch === '\n') {
            if (mode === FOLD_BLOCK)
                i = consumeMoreIndentedLines(text, i, indent.length);
            end = i + indent.length + endStep;
            split = undefined;
        }
        else {
            if (ch === ' ' &&
                prev &&
                prev !== ' ' &&
                prev !== '\n' &&
                prev !== '\t') {
                // space surrounded by non-space can be replaced with newline + indent
                const next = text[i + 1];
                if (next && next !== ' ' && next !== '\n' && next !== '\t')
                    split = i;
            }
            if (i >= end) {
                if (split) {
                    folds.push(split);
                    end = split + endStep;
                    split = undefined;
                }
                else if (mode === FOLD_QUOTED) {
                    // white-space collected at end may stretch past lineWidth
                    while (prev === ' ' || prev === '\t') {
                        prev = ch;
                        ch = text[(i += 1)];
                        overflow = true;
                    }
                    // Account for newline escape, but don't break preceding escape
                    const j = i > escEnd + 1 ? i - 2 : escStart - 1;
                    // Bail out if lineWidth & minContentWidth are shorter than an escape string
                    if (escapedFolds[j])
                        return text;
                    folds.push(j);
                    escapedFolds[j] = true;
                    end = j + endStep;
                    split = undefined;
                }
                else {
                    overflow = true;
                }
            }
        }
        prev = ch;
    }
    if (overflow && onOverflow)
        onOverflow();
    if (folds.length === 0)
        return text;
    if (onFold)
        onFold();
    let res = text.slice(0, folds[0]);
    for (let i = 0; i < folds.length; ++i) {
        const fold = folds[i];
        const end = folds[i + 1] || text.length;
        if (fold === 0)
            res = `\n${indent}${text.slice(0, end)}`;
        else {
            if (mode === FOLD_QUOTED && escapedFolds[fold])
                res += `${text[fold]}\\`;
            res += `\n${indent}${text.slice(fold + 1, end)}`;
        }
    }
    return res;
}
/**
 * Presumes `i + 1` is at the start of a line
 * @returns index of last newline in more-indented block
 */
function consumeMoreIndentedLines(text, i, indent) {
    let end = i;
    let start = i + 1;
    let ch = text[start];
    while (ch === ' ' || ch === '\t') {
        if (i < start + indent) {
            ch = text[++i];
        }
        else {
            do {
                ch = text[++i];
            } while (ch && ch !== '\n');
            end = i;
            start = i + 1;
            ch = text[start];
        }
    }
    return end;
}

exports.FOLD_BLOCK = FOLD_BLOCK;
exports.FOLD_FLOW = FOLD_FLOW;
exports.FOLD_QUOTED = FOLD_QUOTED;
exports.foldFlowLines = foldFlowLines;


/***/ }),

/***/ 2148:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var anchors = __nccwpck_require__(1596);
var identity = __nccwpck_require__(1127);
var stringifyComment = __nccwpck_require__(9799);
var stringifyString = __nccwpck_require__(3069);

function createStringifyContext(doc, options) {
    const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: 'PLAIN',
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: 'false',
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: 'null',
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: 'true',
        verifyAliasOrder: true
    }, doc.schema.toStringOptions, options);
    let inFlow;
    switch (opt.collectionStyle) {
        case 'block':
            inFlow = false;
            break;
        case 'flow':
            inFlow = true;
            break;
        default:
            inFlow = null;
    }
    return {
        anchors: new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? ' ' : '',
        indent: '',
        indentStep: typeof opt.indent === 'number' ? ' '.repeat(opt.indent) : '  ',
        inFlow,
        options: opt
    };
}
function getTagObject(tags, item) {
    if (item.tag) {
        const match = tags.filter(t => t.tag === item.tag);
        if (match.length > 0)
            return match.find(t => t.format === item.format) ?? match[0];
    }
    let tagObj = undefined;
    let obj;
    if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter(t => t.identify?.(obj));
        if (match.length > 1) {
            const testMatch = match.filter(t => t.test);
            if (testMatch.length > 0)
                match = testMatch;
        }
        tagObj =
            match.find(t => t.format === item.format) ?? match.find(t => !t.format);
    }
    else {
        obj = item;
        tagObj = tags.find(t => t.nodeClass && obj instanceof t.nodeClass);
    }
    if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? 'null' : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
    }
    return tagObj;
}
// needs to be called before value stringifier to allow for circular anchor refs
function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
    if (!doc.directives)
        return '';
    const props = [];
    const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
    if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
    }
    const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
    if (tag)
        props.push(doc.directives.tagString(tag));
    return props.join(' ');
}
function stringify(item, ctx, onComment, onChompKeep) {
    if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
    if (identity.isAlias(item)) {
        if (ctx.doc.directives)
            return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
            throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        }
        else {
            if (ctx.resolvedAliases)
                ctx.resolvedAliases.add(item);
            else
                ctx.resolvedAliases = new Set([item]);
            item = item.resolve(ctx.doc);
        }
    }
    let tagObj = undefined;
    const node = identity.isNode(item)
        ? item
        : ctx.doc.createNode(item, { onTagObj: o => (tagObj = o) });
    tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
    const props = stringifyProps(node, tagObj, ctx);
    if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
    const str = typeof tagObj.stringify === 'function'
        ? tagObj.stringify(node, ctx, onComment, onChompKeep)
        : identity.isScalar(node)
            ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep)
            : node.toString(ctx, onComment, onChompKeep);
    if (!props)
        return str;
    return identity.isScalar(node) || str[0] === '{' || str[0] === '['
        ? `${props} ${str}`
        : `${props}\n${ctx.indent}${str}`;
}

exports.createStringifyContext = createStringifyContext;
exports.stringify = stringify;


/***/ }),

/***/ 1212:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyCollection(collection, ctx, options) {
    const flow = ctx.inFlow ?? collection.flow;
    const stringify = flow ? stringifyFlowCollection : stringifyBlockCollection;
    return stringify(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
    const { indent, options: { commentString } } = ctx;
    const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
    let chompKeep = false; // flag for the preceding node's status
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (!chompKeep && item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (!chompKeep && ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
            }
        }
        chompKeep = false;
        let str = stringify.stringify(item, itemCtx, () => (comment = null), () => (chompKeep = true));
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        if (chompKeep && comment)
            chompKeep = false;
        lines.push(blockItemPrefix + str);
    }
    let str;
    if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
    }
    else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
            const line = lines[i];
            str += line ? `\n${indent}${line}` : '\n';
        }
    }
    if (comment) {
        str += '\n' + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
            onComment();
    }
    else if (chompKeep && onChompKeep)
        onChompKeep();
    return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
    const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
    itemIndent += indentStep;
    const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
    });
    let reqNewline = false;
    let linesAtValue = 0;
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, false);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, false);
                if (ik.comment)
                    reqNewline = true;
            }
            const iv = identity.isNode(item.value) ? item.value : null;
            if (iv) {
                if (iv.comment)
                    comment = iv.comment;
                if (iv.commentBefore)
                    reqNewline = true;
            }
            else if (item.value == null && ik?.comment) {
                comment = ik.comment;
            }
        }
        if (comment)
            reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => (comment = null));
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes('\n'));
        if (i < items.length - 1) {
            str += ',';
        }
        else if (ctx.options.trailingComma) {
            if (ctx.options.lineWidth > 0) {
                reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) +
                    (str.length + 2) >
                    ctx.options.lineWidth);
            }
            if (reqNewline) {
                str += ',';
            }
        }
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines.push(str);
        linesAtValue = lines.length;
    }
    const { start, end } = flowChars;
    if (lines.length === 0) {
        return start + end;
    }
    else {
        if (!reqNewline) {
            const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
            reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
            let str = start;
            for (const line of lines)
                str += line ? `\n${indentStep}${indent}${line}` : '\n';
            return `${str}\n${indent}${end}`;
        }
        else {
            return `${start}${fcPadding}${lines.join(' ')}${fcPadding}${end}`;
        }
    }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
    if (comment && chompKeep)
        comment = comment.replace(/^\n+/, '');
    if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines.push(ic.trimStart()); // Avoid double indent on first line
    }
}

exports.stringifyCollection = stringifyCollection;


/***/ }),

/***/ 9799:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringifies a comment.
 *
 * Empty comment lines are left empty,
 * lines consisting of a single space are replaced by `#`,
 * and all other lines are prefixed with a `#`.
 */
const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, '#');
function indentComment(comment, indent) {
    if (/^\n+$/.test(comment))
        return comment.substring(1);
    return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
const lineComment = (str, indent, comment) => str.endsWith('\n')
    ? indentComment(comment, indent)
    : comment.includes('\n')
        ? '\n' + indentComment(comment, indent)
        : (str.endsWith(' ') ? '' : ' ') + comment;

exports.indentComment = indentComment;
exports.lineComment = lineComment;
exports.stringifyComment = stringifyComment;


/***/ }),

/***/ 6829:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyDocument(doc, options) {
    const lines = [];
    let hasDirectives = options.directives === true;
    if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
            lines.push(dir);
            hasDirectives = true;
        }
        else if (doc.directives.docStart)
            hasDirectives = true;
    }
    if (hasDirectives)
        lines.push('---');
    const ctx = stringify.createStringifyContext(doc, options);
    const { commentString } = ctx.options;
    if (doc.commentBefore) {
        if (lines.length !== 1)
            lines.unshift('');
        const cs = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs, ''));
    }
    let chompKeep = false;
    let contentComment = null;
    if (doc.contents) {
        if (identity.isNode(doc.contents)) {
            if (doc.contents.spaceBefore && hasDirectives)
                lines.push('');
            if (doc.contents.commentBefore) {
                const cs = commentString(doc.contents.commentBefore);
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            // top-level block scalars need to be indented if followed by a comment
            ctx.forceBlockIndent = !!doc.comment;
            contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? undefined : () => (chompKeep = true);
        let body = stringify.stringify(doc.contents, ctx, () => (contentComment = null), onChompKeep);
        if (contentComment)
            body += stringifyComment.lineComment(body, '', commentString(contentComment));
        if ((body[0] === '|' || body[0] === '>') &&
            lines[lines.length - 1] === '---') {
            // Top-level block scalars with a preceding doc marker ought to use the
            // same line for their header.
            lines[lines.length - 1] = `--- ${body}`;
        }
        else
            lines.push(body);
    }
    else {
        lines.push(stringify.stringify(doc.contents, ctx));
    }
    if (doc.directives?.docEnd) {
        if (doc.comment) {
            const cs = commentString(doc.comment);
            if (cs.includes('\n')) {
                lines.push('...');
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            else {
                lines.push(`... ${cs}`);
            }
        }
        else {
            lines.push('...');
        }
    }
    else {
        let dc = doc.comment;
        if (dc && chompKeep)
            dc = dc.replace(/^\n+/, '');
        if (dc) {
            if ((!chompKeep || contentComment) && lines[lines.length - 1] !== '')
                lines.push('');
            lines.push(stringifyComment.indentComment(commentString(dc), ''));
        }
    }
    return lines.join('\n') + '\n';
}

exports.stringifyDocument = stringifyDocument;


/***/ }),

/***/ 8689:
/***/ ((__unused_webpack_module, exports) => {



function stringifyNumber({ format, minFractionDigits, tag, value }) {
    if (typeof value === 'bigint')
        return String(value);
    const num = typeof value === 'number' ? value : Number(value);
    if (!isFinite(num))
        return isNaN(num) ? '.nan' : num < 0 ? '-.inf' : '.inf';
    let n = Object.is(value, -0) ? '-0' : JSON.stringify(value);
    if (!format &&
        minFractionDigits &&
        (!tag || tag === 'tag:yaml.org,2002:float') &&
        /^-?\d/.test(n) &&
        !n.includes('e')) {
        let i = n.indexOf('.');
        if (i < 0) {
            i = n.length;
            n += '.';
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
            n += '0';
    }
    return n;
}

exports.stringifyNumber = stringifyNumber;


/***/ }),

/***/ 9748:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);
var Scalar = __nccwpck_require__(3301);
var stringify = __nccwpck_require__(2148);
var stringifyComment = __nccwpck_require__(9799);

function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
    const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
    let keyComment = (identity.isNode(key) && key.comment) || null;
    if (simpleKeys) {
        if (keyComment) {
            throw new Error('With simple keys, key nodes cannot have comments');
        }
        if (identity.isCollection(key) || (!identity.isNode(key) && typeof key === 'object')) {
            const msg = 'With simple keys, collection cannot be used as a key value';
            throw new Error(msg);
        }
    }
    let explicitKey = !simpleKeys &&
        (!key ||
            (keyComment && value == null && !ctx.inFlow) ||
            identity.isCollection(key) ||
            (identity.isScalar(key)
                ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL
                : typeof key === 'object'));
    ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
    });
    let keyCommentDone = false;
    let chompKeep = false;
    let str = stringify.stringify(key, ctx, () => (keyCommentDone = true), () => (chompKeep = true));
    if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
            throw new Error('With simple keys, single line scalar must not span more than 1024 characters');
        explicitKey = true;
    }
    if (ctx.inFlow) {
        if (allNullValues || value == null) {
            if (keyCommentDone && onComment)
                onComment();
            return str === '' ? '?' : explicitKey ? `? ${str}` : str;
        }
    }
    else if ((allNullValues && !simpleKeys) || (value == null && explicitKey)) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        }
        else if (chompKeep && onChompKeep)
            onChompKeep();
        return str;
    }
    if (keyCommentDone)
        keyComment = null;
    if (explicitKey) {
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}\n${indent}:`;
    }
    else {
        str = `${str}:`;
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
    }
    let vsb, vcb, valueComment;
    if (identity.isNode(value)) {
        vsb = !!value.spaceBefore;
        vcb = value.commentBefore;
        valueComment = value.comment;
    }
    else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value && typeof value === 'object')
            value = doc.createNode(value);
    }
    ctx.implicitKey = false;
    if (!explicitKey && !keyComment && identity.isScalar(value))
        ctx.indentAtStart = str.length + 1;
    chompKeep = false;
    if (!indentSeq &&
        indentStep.length >= 2 &&
        !ctx.inFlow &&
        !explicitKey &&
        identity.isSeq(value) &&
        !value.flow &&
        !value.tag &&
        !value.anchor) {
        // If indentSeq === false, consider '- ' as part of indentation where possible
        ctx.indent = ctx.indent.substring(2);
    }
    let valueCommentDone = false;
    const valueStr = stringify.stringify(value, ctx, () => (valueCommentDone = true), () => (chompKeep = true));
    let ws = ' ';
    if (keyComment || vsb || vcb) {
        ws = vsb ? '\n' : '';
        if (vcb) {
            const cs = commentString(vcb);
            ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === '' && !ctx.inFlow) {
            if (ws === '\n' && valueComment)
                ws = '\n\n';
        }
        else {
            ws += `\n${ctx.indent}`;
        }
    }
    else if (!explicitKey && identity.isCollection(value)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf('\n');
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
        if (hasNewline || !flow) {
            let hasPropsLine = false;
            if (hasNewline && (vs0 === '&' || vs0 === '!')) {
                let sp0 = valueStr.indexOf(' ');
                if (vs0 === '&' &&
                    sp0 !== -1 &&
                    sp0 < nl0 &&
                    valueStr[sp0 + 1] === '!') {
                    sp0 = valueStr.indexOf(' ', sp0 + 1);
                }
                if (sp0 === -1 || nl0 < sp0)
                    hasPropsLine = true;
            }
            if (!hasPropsLine)
                ws = `\n${ctx.indent}`;
        }
    }
    else if (valueStr === '' || valueStr[0] === '\n') {
        ws = '';
    }
    str += ws + valueStr;
    if (ctx.inFlow) {
        if (valueCommentDone && onComment)
            onComment();
    }
    else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
    }
    else if (chompKeep && onChompKeep) {
        onChompKeep();
    }
    return str;
}

exports.stringifyPair = stringifyPair;


/***/ }),

/***/ 3069:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var Scalar = __nccwpck_require__(3301);
var foldFlowLines = __nccwpck_require__(4475);

const getFoldOptions = (ctx, isBlock) => ({
    indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
    lineWidth: ctx.options.lineWidth,
    minContentWidth: ctx.options.minContentWidth
});
// Also checks for lines starting with %, as parsing the output as YAML 1.1 will
// presume that's starting a new document.
const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
function lineLengthOverLimit(str, lineWidth, indentLength) {
    if (!lineWidth || lineWidth < 0)
        return false;
    const limit = lineWidth - indentLength;
    const strLen = str.length;
    if (strLen <= limit)
        return false;
    for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === '\n') {
            if (i - start > limit)
                return true;
            start = i + 1;
            if (strLen - start <= limit)
                return false;
        }
    }
    return true;
}
function doubleQuotedString(value, ctx) {
    const json = JSON.stringify(value);
    if (ctx.options.doubleQuotedAsJSON)
        return json;
    const { implicitKey } = ctx;
    const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    let str = '';
    let start = 0;
    for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === ' ' && json[i + 1] === '\\' && json[i + 2] === 'n') {
            // space before newline needs to be escaped to not be folded
            str += json.slice(start, i) + '\\ ';
            i += 1;
            start = i;
            ch = '\\';
        }
        if (ch === '\\')
            switch (json[i + 1]) {
                case 'u':
                    {
                        str += json.slice(start, i);
                        const code = json.substr(i + 2, 4);
                        switch (code) {
                            case '0000':
                                str += '\\0';
                                break;
                            case '0007':
                                str += '\\a';
                                break;
                            case '000b':
                                str += '\\v';
                                break;
                            case '001b':
                                str += '\\e';
                                break;
                            case '0085':
                                str += '\\N';
                                break;
                            case '00a0':
                                str += '\\_';
                                break;
                            case '2028':
                                str += '\\L';
                                break;
                            case '2029':
                                str += '\\P';
                                break;
                            default:
                                if (code.substr(0, 2) === '00')
                                    str += '\\x' + code.substr(2);
                                else
                                    str += json.substr(i, 6);
                        }
                        i += 5;
                        start = i + 1;
                    }
                    break;
                case 'n':
                    if (implicitKey ||
                        json[i + 2] === '"' ||
                        json.length < minMultiLineLength) {
                        i += 1;
                    }
                    else {
                        // folding will eat first newline
                        str += json.slice(start, i) + '\n\n';
                        while (json[i + 2] === '\\' &&
                            json[i + 3] === 'n' &&
                            json[i + 4] !== '"') {
                            str += '\n';
                            i += 2;
                        }
                        str += indent;
                        // space after newline needs to be escaped to not be folded
                        if (json[i + 2] === ' ')
                            str += '\\';
                        i += 1;
                        start = i + 1;
                    }
                    break;
                default:
                    i += 1;
            }
    }
    str = start ? str + json.slice(start) : json;
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
    if (ctx.options.singleQuote === false ||
        (ctx.implicitKey && value.includes('\n')) ||
        /[ \t]\n|\n[ \t]/.test(value) // single quoted string can't have leading or trailing whitespace around newline
    )
        return doubleQuotedString(value, ctx);
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
    return ctx.implicitKey
        ? res
        : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
    const { singleQuote } = ctx.options;
    let qs;
    if (singleQuote === false)
        qs = doubleQuotedString;
    else {
        const hasDouble = value.includes('"');
        const hasSingle = value.includes("'");
        if (hasDouble && !hasSingle)
            qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
            qs = doubleQuotedString;
        else
            qs = singleQuote ? singleQuotedString : doubleQuotedString;
    }
    return qs(value, ctx);
}
// The negative lookbehind avoids a polynomial search,
// but isn't supported yet on Safari: https://caniuse.com/js-regexp-lookbehind
let blockEndNewlines;
try {
    blockEndNewlines = new RegExp('(^|(?<!\n))\n+(?!\n|$)', 'g');
}
catch {
    blockEndNewlines = /\n+(?!\n|$)/g;
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
    const { blockQuote, commentString, lineWidth } = ctx.options;
    // 1. Block can't end in whitespace unless the last line is non-empty.
    // 2. Strings consisting of only whitespace are best rendered explicitly.
    if (!blockQuote || /\n[\t ]+$/.test(value)) {
        return quotedString(value, ctx);
    }
    const indent = ctx.indent ||
        (ctx.forceBlockIndent || containsDocumentMarker(value) ? '  ' : '');
    const literal = blockQuote === 'literal'
        ? true
        : blockQuote === 'folded' || type === Scalar.Scalar.BLOCK_FOLDED
            ? false
            : type === Scalar.Scalar.BLOCK_LITERAL
                ? true
                : !lineLengthOverLimit(value, lineWidth, indent.length);
    if (!value)
        return literal ? '|\n' : '>\n';
    // determine chomping from whitespace at value end
    let chomp;
    let endStart;
    for (endStart = value.length; endStart > 0; --endStart) {
        const ch = value[endStart - 1];
        if (ch !== '\n' && ch !== '\t' && ch !== ' ')
            break;
    }
    let end = value.substring(endStart);
    const endNlPos = end.indexOf('\n');
    if (endNlPos === -1) {
        chomp = '-'; // strip
    }
    else if (value === end || endNlPos !== end.length - 1) {
        chomp = '+'; // keep
        if (onChompKeep)
            onChompKeep();
    }
    else {
        chomp = ''; // clip
    }
    if (end) {
        value = value.slice(0, -end.length);
        if (end[end.length - 1] === '\n')
            end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
    }
    // determine indent indicator from whitespace at value start
    let startWithSpace = false;
    let startEnd;
    let startNlPos = -1;
    for (startEnd = 0; startEnd < value.length; ++startEnd) {
        const ch = value[startEnd];
        if (ch === ' ')
            startWithSpace = true;
        else if (ch === '\n')
            startNlPos = startEnd;
        else
            break;
    }
    let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
    if (start) {
        value = value.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
    }
    const indentSize = indent ? '2' : '1'; // root is at -1
    // Leading | or > is added later
    let header = (startWithSpace ? indentSize : '') + chomp;
    if (comment) {
        header += ' ' + commentString(comment.replace(/ ?[\r\n]+/g, ' '));
        if (onComment)
            onComment();
    }
    if (!literal) {
        const foldedValue = value
            .replace(/\n+/g, '\n$&')
            .replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, '$1$2') // more-indented lines aren't folded
            //                ^ more-ind. ^ empty     ^ capture next empty lines only at end of indent
            .replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== 'folded' && type !== Scalar.Scalar.BLOCK_FOLDED) {
            foldOptions.onOverflow = () => {
                literalFallback = true;
            };
        }
        const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
            return `>${header}\n${indent}${body}`;
    }
    value = value.replace(/\n+/g, `$&${indent}`);
    return `|${header}\n${indent}${start}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
    const { type, value } = item;
    const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
    if ((implicitKey && value.includes('\n')) ||
        (inFlow && /[[\]{},]/.test(value))) {
        return quotedString(value, ctx);
    }
    if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
        // not allowed:
        // - '-' or '?'
        // - start with an indicator character (except [?:-]) or /[?-] /
        // - '\n ', ': ' or ' \n' anywhere
        // - '#' not preceded by a non-space char
        // - end with ' ' or ':'
        return implicitKey || inFlow || !value.includes('\n')
            ? quotedString(value, ctx)
            : blockString(item, ctx, onComment, onChompKeep);
    }
    if (!implicitKey &&
        !inFlow &&
        type !== Scalar.Scalar.PLAIN &&
        value.includes('\n')) {
        // Where allowed & type not set explicitly, prefer block style for multiline strings
        return blockString(item, ctx, onComment, onChompKeep);
    }
    if (containsDocumentMarker(value)) {
        if (indent === '') {
            ctx.forceBlockIndent = true;
            return blockString(item, ctx, onComment, onChompKeep);
        }
        else if (implicitKey && indent === indentStep) {
            return quotedString(value, ctx);
        }
    }
    const str = value.replace(/\n+/g, `$&\n${indent}`);
    // Verify that output will be parsed as a string, as e.g. plain numbers and
    // booleans get parsed with those types in v1.2 (e.g. '42', 'true' & '0.9e-3'),
    // and others in v1.1.
    if (actualString) {
        const test = (tag) => tag.default && tag.tag !== 'tag:yaml.org,2002:str' && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
            return quotedString(value, ctx);
    }
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
    const { implicitKey, inFlow } = ctx;
    const ss = typeof item.value === 'string'
        ? item
        : Object.assign({}, item, { value: String(item.value) });
    let { type } = item;
    if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        // force double quotes on control characters & unpaired surrogates
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
            type = Scalar.Scalar.QUOTE_DOUBLE;
    }
    const _stringify = (_type) => {
        switch (_type) {
            case Scalar.Scalar.BLOCK_FOLDED:
            case Scalar.Scalar.BLOCK_LITERAL:
                return implicitKey || inFlow
                    ? quotedString(ss.value, ctx) // blocks are not valid inside flow containers
                    : blockString(ss, ctx, onComment, onChompKeep);
            case Scalar.Scalar.QUOTE_DOUBLE:
                return doubleQuotedString(ss.value, ctx);
            case Scalar.Scalar.QUOTE_SINGLE:
                return singleQuotedString(ss.value, ctx);
            case Scalar.Scalar.PLAIN:
                return plainString(ss, ctx, onComment, onChompKeep);
            default:
                return null;
        }
    };
    let res = _stringify(type);
    if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = (implicitKey && defaultKeyType) || defaultStringType;
        res = _stringify(t);
        if (res === null)
            throw new Error(`Unsupported default string type ${t}`);
    }
    return res;
}

exports.stringifyString = stringifyString;


/***/ }),

/***/ 204:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var identity = __nccwpck_require__(1127);

const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove node');
/**
 * Apply a visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
function visit(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        visit_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current node */
visit.SKIP = SKIP;
/** Remove the current node */
visit.REMOVE = REMOVE;
function visit_(key, node, visitor, path) {
    const ctrl = callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visit_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = visit_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = visit_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = visit_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
/**
 * Apply an async visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `Promise`: Must resolve to one of the following values
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
async function visitAsync(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visitAsync.BREAK = BREAK;
/** Do not visit the children of the current node */
visitAsync.SKIP = SKIP;
/** Remove the current node */
visitAsync.REMOVE = REMOVE;
async function visitAsync_(key, node, visitor, path) {
    const ctrl = await callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visitAsync_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = await visitAsync_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = await visitAsync_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = await visitAsync_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
function initVisitor(visitor) {
    if (typeof visitor === 'object' &&
        (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
            Alias: visitor.Node,
            Map: visitor.Node,
            Scalar: visitor.Node,
            Seq: visitor.Node
        }, visitor.Value && {
            Map: visitor.Value,
            Scalar: visitor.Value,
            Seq: visitor.Value
        }, visitor.Collection && {
            Map: visitor.Collection,
            Seq: visitor.Collection
        }, visitor);
    }
    return visitor;
}
function callVisitor(key, node, visitor, path) {
    if (typeof visitor === 'function')
        return visitor(key, node, path);
    if (identity.isMap(node))
        return visitor.Map?.(key, node, path);
    if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path);
    if (identity.isPair(node))
        return visitor.Pair?.(key, node, path);
    if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path);
    if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path);
    return undefined;
}
function replaceNode(key, path, node) {
    const parent = path[path.length - 1];
    if (identity.isCollection(parent)) {
        parent.items[key] = node;
    }
    else if (identity.isPair(parent)) {
        if (key === 'key')
            parent.key = node;
        else
            parent.value = node;
    }
    else if (identity.isDocument(parent)) {
        parent.contents = node;
    }
    else {
        const pt = identity.isAlias(parent) ? 'alias' : 'scalar';
        throw new Error(`Cannot replace node with ${pt} parent`);
    }
}

exports.visit = visit;
exports.visitAsync = visitAsync;


/***/ }),

/***/ 1400:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   G1: () => (/* binding */ position),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   HI: () => (/* binding */ collecting),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   yo: () => (/* binding */ UserError),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* unused harmony export formatProblem */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

const error = (message, at, fix) => ({ severity: 'error', message, at, fix });
const warning = (message, at, fix) => ({
    severity: 'warning',
    message,
    at,
    fix,
});
/** A mistake that the user can mend. It is shown without a stack trace. */
class UserError extends Error {
    problems;
    name = 'UserError';
    constructor(problems) {
        super(problems.map((problem) => formatProblem(problem)).join('\n\n'));
        this.problems = problems;
    }
}
function fail(message, at, fix) {
    throw new UserError([error(message, at, fix)]);
}
/** Runs `work`, and adds a user's mistake to `problems` in place of throwing it, so that the others can be found too. */
function collecting(problems, work) {
    try {
        return work();
    }
    catch (thrown) {
        if (!(thrown instanceof UserError))
            throw thrown;
        problems.push(...thrown.problems);
        return undefined;
    }
}
const messageOf = (thrown) => (thrown instanceof Error ? thrown.message : String(thrown));
/** Line and column both count from 1. */
function position({ source, start }) {
    const before = source.text.slice(0, start);
    return { line: before.split('\n').length, column: start - before.lastIndexOf('\n') };
}
function displayPath(file, from = process.cwd()) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.relative(from, file).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/') || '.';
}
const EXCERPT_WIDTH = 120;
/** The line, and under it a mark at the place. */
function excerpt(at) {
    const { line, column } = position(at);
    const lineEnd = at.source.text.indexOf('\n', at.start);
    const whole = at.source.text.slice(at.start - column + 1, lineEnd < 0 ? undefined : lineEnd);
    if (whole.trim() === '')
        return [];
    const skipped = column > EXCERPT_WIDTH - 20 ? column - 40 : 0;
    const text = whole.slice(skipped, skipped + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
    const indent = column - 1 - skipped;
    const width = Math.max(1, Math.min(at.end - at.start, text.length - indent));
    const gutter = ' '.repeat(String(line).length);
    return [`  ${line} | ${text}`, `  ${gutter} | ${' '.repeat(indent)}${'^'.repeat(width)}`];
}
/** The compiler-style text of a problem, with its path relative to `from`. */
function formatProblem({ severity, message, at, fix }, from) {
    let where = '';
    if (at) {
        const { line, column } = position(at);
        where = `${displayPath(at.source.file, from)}:${line}:${column}: `;
    }
    return [`${where}${severity}: ${message}`, ...(at ? excerpt(at) : []), ...(fix ? [`  ${fix}`] : [])].join('\n');
}
/** Drops repeats: one mistake in an inherited value is met once for each target that inherits it. */
function distinct(problems) {
    const key = ({ at, message }) => `${at?.source.file}:${at?.start}:${message}`;
    return [...new Map(problems.map((problem) => [key(problem), problem])).values()];
}


/***/ }),

/***/ 6996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseConstraint),
/* harmony export */   l: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8469);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8780);


const TERM = /^(=|!=|>=|<=|>|<|~>)?\s*v?(\d+)(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(-[\w.-]+)?$/;
const isVersion = (text) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_1__(text) === text;
const newestFirst = (versions) => versions.filter(isVersion).sort((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(b, a));
/**
 * Reads Terraform's constraint syntax; undefined where `text` is none. With `loose`, a bare `1.5` means any 1.5.x, as
 * people mean it in a setting; in `required_version` it means 1.5.0. A pre-release matches only where it is named.
 */
function parseConstraint(text, loose) {
    // tfenv's way to name a line of releases.
    const line = loose ? /^latest:\^?((?:\d+\\?\.)*\d+)(?:\\?\.)?$/.exec(text)?.[1] : undefined;
    if (line !== undefined)
        return parseConstraint(line.replaceAll('\\', ''), loose);
    const tests = [];
    let exact;
    for (const term of text.split(',')) {
        const [, operator, major, minor, patch, pre = ''] = TERM.exec(term.trim()) ?? [];
        const given = [major, minor, patch].filter((part) => /^\d/.test(part ?? '')).map(Number);
        const bound = [...given, 0, 0].slice(0, 3).join('.') + pre;
        if (major === undefined || !isVersion(bound))
            return undefined;
        const startsWith = (version, parts) => given.slice(0, parts).every((part, index) => Number(version.split('.')[index]) === part);
        if (operator === '~>') {
            tests.push((version) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(version, bound) >= 0 && startsWith(version, given.length - 1));
        }
        else if (operator === undefined && given.length < 3 && (loose || /[x*]/.test(term))) {
            tests.push((version) => startsWith(version, given.length));
        }
        else {
            const sign = operator ?? '=';
            if (sign === '=')
                exact = bound;
            tests.push((version) => {
                const order = semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(version, bound);
                return sign === '!=' ? order !== 0 : sign.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
            });
        }
    }
    return {
        exact,
        allows: (version) => (!version.includes('-') || version === exact) && tests.every((test) => test(version)),
    };
}


/***/ }),

/***/ 4236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ parseFile),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   ww: () => (/* binding */ literalsIn)
/* harmony export */ });
/* unused harmony export parseHcl */
const NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
const HEREDOC = /<<-?([\w-]+)\r?\n/y;
const COMMENT = /#[^\n]*|\/\/[^\n]*|\/\*[^]*?\*\//y;
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
function endOfString(text, start) {
    let at = start + 1;
    while (at < text.length && text[at] !== '"' && text[at] !== '\n') {
        const three = text.slice(at, at + 3);
        if (three === '$${' || three === '%%{')
            at += 3;
        else if (/^[$%]\{/.test(three))
            at = readExpression(text, at + 2, false).end + 1;
        else
            at += text[at] === '\\' ? 2 : 1;
    }
    return at + 1;
}
function endOfHeredoc(text, [opening, marker], start) {
    const closing = new RegExp(`^[ \\t]*${marker}[ \\t]*(?=\\r?$)`, 'gm');
    return matchAt(closing, text, start + opening.length) ? closing.lastIndex : text.length;
}
/** Reads up to an unmatched bracket, or the line's end. Comments are left out; `strings` gets each string as written. */
function readExpression(text, start, toLineEnd, strings) {
    let [source, at, depth] = ['', start, 0];
    while (at < text.length) {
        const character = text.charAt(at);
        if (depth === 0 && (')]}'.includes(character) || (toLineEnd && character === '\n')))
            break;
        const comment = '#/'.includes(character) ? matchAt(COMMENT, text, at) : null;
        const heredoc = character === '<' ? matchAt(HEREDOC, text, at) : null;
        let end = at + (comment?.[0].length ?? 1);
        if (heredoc || character === '"') {
            end = heredoc ? endOfHeredoc(text, heredoc, at) : endOfString(text, at);
            strings?.push(text.slice(at, end));
        }
        else if ('([{'.includes(character))
            depth++;
        else if (')]}'.includes(character))
            depth--;
        if (!comment)
            source += text.slice(at, end);
        at = end;
    }
    return { source: source.trim(), end: at };
}
/** The text of a quoted string or a heredoc; any other expression as it is written. */
function literal(expression) {
    const heredoc = /^<<-?[\w-]+\r?\n([^]*\n)[^\n]*$/.exec(expression)?.[1];
    if (heredoc !== undefined)
        return heredoc;
    try {
        return /^".*"$/.test(expression) ? JSON.parse(expression).replace(/([$%])\1\{/g, '$1{') : expression;
    }
    catch {
        return expression.slice(1, -1);
    }
}
/** Every string inside an expression, or the expression itself where it has none. */
function literalsIn(expression) {
    const strings = [];
    readExpression(expression, 0, false, strings);
    return strings.length > 0 ? strings.map(literal) : [expression];
}
function parseHcl(text) {
    let at = 0;
    function readBody() {
        const attributes = new Map();
        const blocks = [];
        let words = [];
        while (at < text.length && text[at] !== '}') {
            const character = text.charAt(at);
            const comment = '#/'.includes(character) ? matchAt(COMMENT, text, at) : null;
            const name = matchAt(NAME, text, at)?.[0];
            const [first = '', ...labels] = words;
            if (comment) {
                at += comment[0].length;
            }
            else if (name !== undefined || character === '"') {
                const end = name === undefined ? endOfString(text, at) : at + name.length;
                words.push(literal(text.slice(at, end)));
                at = end;
            }
            else if (character === '=') {
                const { source, end } = readExpression(text, at + 1, true);
                attributes.set(first, source);
                [at, words] = [end, []];
            }
            else if (character === '{') {
                at++;
                blocks.push({ type: first, labels, ...readBody() });
                [at, words] = [at + 1, []];
            }
            else {
                at++;
            }
        }
        return { attributes, blocks };
    }
    return readBody();
}
/** How many labels each kind of block has; JSON does not show it. */
const LABELS = {
    terraform: 0,
    required_providers: 0,
    cloud: 0,
    workspaces: 0,
    variable: 1,
    output: 1,
    module: 1,
    provider: 1,
    backend: 1,
    check: 1,
    resource: 2,
    data: 2,
    ephemeral: 2,
};
const objectsIn = (value) => [value].flat().filter((item) => typeof item === 'object' && item !== null);
function jsonBlocks(type, value, labels) {
    return objectsIn(value).flatMap((object) => labels.length === LABELS[type]
        ? [{ type, labels, ...jsonBody(object, ['terraform', 'cloud', 'backend', 'check'].includes(type)) }]
        : Object.entries(object).flatMap(([label, inner]) => jsonBlocks(type, inner, [...labels, label])));
}
function jsonBody(object, hasBlocks) {
    const attributes = new Map();
    const blocks = [];
    for (const [name, value] of Object.entries(object)) {
        if (hasBlocks && Object.hasOwn(LABELS, name))
            blocks.push(...jsonBlocks(name, value, []));
        else if (name !== '//')
            attributes.set(name, JSON.stringify(value));
    }
    return { attributes, blocks };
}
/** The outline of a file in either of Terraform's syntaxes. Only configuration files have blocks in JSON. */
function parseFile(name, text) {
    if (!name.endsWith('.json'))
        return parseHcl(text);
    try {
        return jsonBody(objectsIn(JSON.parse(text.replace(/^\uFEFF/, '')))[0] ?? {}, /\.(tf|tofu)\.json$/.test(name));
    }
    catch {
        return { attributes: new Map(), blocks: [] };
    }
}


/***/ }),

/***/ 519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  FI: () => (/* binding */ LOCK_FILE),
  i9: () => (/* binding */ PLATFORM),
  hJ: () => (/* binding */ lockedProviders),
  Hi: () => (/* binding */ packageHash),
  rV: () => (/* binding */ providersInstalled)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: external "node:stream/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");
// EXTERNAL MODULE: ./build/terraform/hcl.js
var hcl = __nccwpck_require__(4236);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __nccwpck_require__(2095);
;// CONCATENATED MODULE: ./build/terraform/lock-file.js






const LOCK_FILE = '.terraform.lock.hcl';
const ARCHITECTURES = { x64: 'amd64', ia32: '386' };
/** As Terraform names it: `linux_amd64`. */
const PLATFORM = `${process.platform === 'win32' ? 'windows' : process.platform}_${ARCHITECTURES[process.arch] ?? process.arch}`;
function lockedProviders(directory) {
    return (0,terraform_module/* readOutline */.pm)(external_node_path_.join(directory, LOCK_FILE)).blocks.map(({ labels: [address = ''], attributes }) => ({
        address,
        version: (0,hcl/* literal */.eu)(attributes.get('version') ?? ''),
        hashes: (0,hcl/* literalsIn */.ww)(attributes.get('hashes') ?? ''),
    }));
}
/** False where a cache that the data directory links to has been cleared. */
function providersInstalled(directory, dataDirectory) {
    return lockedProviders(directory).every(({ address, version }) => {
        const installed = external_node_path_.join(dataDirectory, 'providers', address, version);
        return (0,terraform_module/* listDirectory */.KG)(installed).some((platform) => external_node_fs_.existsSync(external_node_path_.join(installed, platform)));
    });
}
/** The `h1:` hash of an unpacked provider, which is Go's hash of a directory. */
async function packageHash(directory) {
    const real = external_node_fs_.realpathSync(directory);
    const names = external_node_fs_.readdirSync(real, { recursive: true, encoding: 'utf8' })
        .filter((name) => external_node_fs_.statSync(external_node_path_.join(real, name)).isFile())
        .map((name) => name.replaceAll(external_node_path_.sep, '/'));
    const listing = (0,external_node_crypto_.createHash)('sha256');
    for (const name of names.sort()) {
        const content = (0,external_node_crypto_.createHash)('sha256');
        await (0,promises_namespaceObject.pipeline)(external_node_fs_.createReadStream(external_node_path_.join(real, name)), content);
        listing.update(`${content.read().toString('hex')}  ${name}\n`);
    }
    return `h1:${listing.digest('base64')}`;
}


/***/ }),

/***/ 2095:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   KG: () => (/* binding */ listDirectory),
/* harmony export */   Zo: () => (/* binding */ isLocalSource),
/* harmony export */   bH: () => (/* binding */ readModule),
/* harmony export */   lJ: () => (/* binding */ isConfigurationFile),
/* harmony export */   pm: () => (/* binding */ readOutline),
/* harmony export */   qM: () => (/* binding */ requiredVersions),
/* harmony export */   rD: () => (/* binding */ withLocalModules),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _hcl_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4236);



const isConfigurationFile = (name) => /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name);
const isOverride = (name) => /(^|_)override\./.test(name);
const isLocalSource = (source) => /^\.\.?([\\/]|$)/.test(source) || node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(source);
function readText(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8');
    }
    catch {
        return undefined;
    }
}
function listDirectory(directory) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(directory).sort();
    }
    catch {
        return [];
    }
}
const readOutline = (file) => (0,_hcl_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFile */ .CJ)(file, readText(file) ?? '');
const attribute = (block, name) => {
    const expression = block.attributes.get(name);
    return expression === undefined ? undefined : (0,_hcl_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(expression);
};
function flatten(body, prefix = '') {
    const own = [...body.attributes].map(([name, value]) => [prefix + name, (0,_hcl_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(value)]);
    const nested = body.blocks.flatMap((block) => Object.entries(flatten(block, `${prefix}${block.type}.`)));
    return Object.fromEntries([...own, ...nested]);
}
function providersOf(blocks, required) {
    const names = new Set(required.keys());
    for (const block of blocks.flatMap((each) => (each.type === 'check' ? each.blocks : [each]))) {
        const [label = ''] = block.labels;
        if (block.type === 'provider')
            names.add(label);
        if (['resource', 'data', 'ephemeral'].includes(block.type)) {
            names.add(attribute(block, 'provider')?.split('.')[0] ?? label.split('_')[0] ?? '');
        }
    }
    names.delete('terraform');
    return new Map([...names].sort().map((name) => {
        const requirement = required.get(name) ?? '';
        const source = /source"?\s*[=:]\s*"([^"]+)"/.exec(requirement)?.[1] ?? name;
        const legacy = blocks.find(({ type, labels }) => type === 'provider' && labels[0] === name);
        const address = ['hashicorp', ...source.toLowerCase().split('/')].slice(-2).join('/');
        return [address, requirement.replace(/\s/g, '') + (legacy?.attributes.get('version') ?? '')];
    }));
}
function readModule(directory) {
    // Override files are read last, as Terraform does.
    const files = listDirectory(directory)
        .filter(isConfigurationFile)
        .sort((a, b) => Number(isOverride(a)) - Number(isOverride(b)));
    const blocks = files.flatMap((name) => readOutline(node_path__WEBPACK_IMPORTED_MODULE_1__.join(directory, name)).blocks);
    const ofType = (type, among = blocks) => among.filter((block) => block.type === type);
    const settings = ofType('terraform').flatMap((block) => block.blocks);
    const variables = new Map();
    for (const block of ofType('variable')) {
        const [name = ''] = block.labels;
        const earlier = variables.get(name);
        const fallback = block.attributes.get('default');
        variables.set(name, {
            type: attribute(block, 'type') ?? earlier?.type,
            sensitive: attribute(block, 'sensitive') === 'true' || earlier?.sensitive === true,
            ephemeral: attribute(block, 'ephemeral') === 'true' || earlier?.ephemeral === true,
            defaults: [...(earlier?.defaults ?? []), ...(fallback === undefined ? [] : (0,_hcl_js__WEBPACK_IMPORTED_MODULE_2__/* .literalsIn */ .ww)(fallback))],
        });
    }
    const backend = settings.findLast(({ type }) => type === 'backend' || type === 'cloud');
    return {
        directory,
        files,
        variables,
        outputs: ofType('output').flatMap(({ labels }) => labels),
        backend: backend && { type: backend.labels[0] ?? 'cloud', settings: flatten(backend) },
        calls: ofType('module').map((block) => ({
            name: block.labels[0] ?? '',
            source: attribute(block, 'source') ?? '',
            version: attribute(block, 'version'),
            computed: !/^"(?!.*\$\{).*"$/.test(block.attributes.get('source') ?? '""'),
        })),
        providers: providersOf(blocks, new Map(ofType('required_providers', settings).flatMap((block) => [...block.attributes]))),
    };
}
/** A module and the local modules that it uses, at any depth, each once. */
function withLocalModules(root, read = readModule) {
    const found = new Map([[root.directory, root]]);
    for (const { directory, calls } of found.values()) {
        for (const { source } of calls.filter((call) => isLocalSource(call.source))) {
            const called = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(directory, source.replaceAll('\\', '/'));
            // A link to its own parent would otherwise never end.
            if (!found.has(called) && called.length < 2048)
                found.set(called, read(called));
        }
    }
    return [...found.values()];
}
/** The `required_version` constraints that count for a product. */
function requiredVersions({ directory, files }, product) {
    const isRead = (name) => product === 'tofu'
        ? !files.includes(name.replace(/\.tf(\.json)?$/, '.tofu$1')) || /\.tofu/.test(name)
        : !/\.tofu(\.json)?$/.test(name);
    return files.filter(isRead).reduce((found, name) => {
        const own = readOutline(node_path__WEBPACK_IMPORTED_MODULE_1__.join(directory, name)).blocks.flatMap((block) => (block.type === 'terraform' && attribute(block, 'required_version')) || []);
        return isOverride(name) && own.length > 0 ? own : [...found, ...own];
    }, []);
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Zj: () => (/* reexport */ ProgramError),
  vO: () => (/* reexport */ Terraform),
  yo: () => (/* reexport */ core_problems/* UserError */.yo),
  g7: () => (/* reexport */ execute),
  gi: () => (/* reexport */ loadProject),
  B1: () => (/* reexport */ renderReport),
  eF: () => (/* reexport */ run),
  sb: () => (/* reexport */ runTargets),
  Dv: () => (/* reexport */ selectTargets),
  PN: () => (/* reexport */ summarizePlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/core/problems.js
var core_problems = __nccwpck_require__(1400);
;// CONCATENATED MODULE: ./build/core/values.js
function isRecord(value) {
    if (typeof value !== 'object' || value === null)
        return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null;
}
const scalarText = (value) => (value instanceof Date ? value.toISOString() : String(value));
/** JSON that keeps every digit of a big integer. */
function toJson(value) {
    if (typeof value === 'bigint')
        return String(value);
    if (Array.isArray(value))
        return `[${value.map(toJson).join(',')}]`;
    if (!isRecord(value))
        return JSON.stringify(value) ?? 'null';
    const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return `{${defined.map(([key, inner]) => `${JSON.stringify(key)}:${toJson(inner)}`).join(',')}}`;
}
/** A value as it reads inside text: lists and maps as JSON, which is also valid HCL. */
const toText = (value) => Array.isArray(value) || isRecord(value) ? toJson(value) : scalarText(value);

;// CONCATENATED MODULE: ./build/config/node.js

const EMPTY = { kind: 'map', entries: new Map() };
const isNull = (node) => node?.kind === 'scalar' && node.value === null;
const isBlank = (node) => node?.kind === 'scalar' && isNull(node) && node.text === '';
const entriesOf = (node) => (node?.kind === 'map' ? [...node.entries] : []);
/** A lone value stands for a list of one. */
function itemsOf(node) {
    if (node === undefined || isNull(node))
        return [];
    return node.kind === 'list' ? node.items : [node];
}
function child(node, key) {
    if (node?.kind === 'map')
        return node.entries.get(key);
    return node?.kind === 'list' && /^\d+$/.test(key) ? node.items[Number(key)] : undefined;
}
const getIn = (node, path) => path.reduce(child, node);
/** A copy of `root` with `value` at `path`; undefined removes the entry. */
function setIn(root, [key, ...rest], value) {
    if (key === undefined)
        return value;
    const next = setIn(child(root, key), rest, value);
    if (root?.kind === 'list')
        return { ...root, items: root.items.toSpliced(Number(key), 1, ...(next ? [next] : [])) };
    const map = root?.kind === 'map' ? root : EMPTY;
    const entries = new Map(map.entries);
    if (next)
        entries.set(key, next);
    else
        entries.delete(key);
    return { ...map, entries };
}
function mapChildren(node, change) {
    if (node.kind === 'scalar')
        return node;
    if (node.kind === 'list')
        return { ...node, items: node.items.map((item, index) => change(item, String(index))) };
    return { ...node, entries: new Map(entriesOf(node).map(([key, value]) => [key, change(value, key)])) };
}
function* scalarsOf(node) {
    if (node?.kind === 'scalar')
        yield node;
    else if (node)
        for (const inner of node.kind === 'list' ? node.items : node.entries.values())
            yield* scalarsOf(inner);
}
/** The plain value, with templates left as text. */
function toPlain(node) {
    if (node.kind === 'scalar')
        return node.value;
    if (node.kind === 'list')
        return node.items.map(toPlain);
    return Object.fromEntries(entriesOf(node).map(([key, value]) => [key, toPlain(value)]));
}
/** Wraps a plain value. Parts that are the same as in `previous` keep their place and their spelling. */
function fromPlain(value, origin, previous) {
    const located = { at: previous?.at ?? origin.at, keyAt: previous?.keyAt, override: previous?.override };
    const wrap = (inner, key) => fromPlain(inner, origin, child(previous, key));
    if (Array.isArray(value))
        return { kind: 'list', ...located, items: value.map((item, i) => wrap(item, String(i))) };
    if (isRecord(value)) {
        const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
        return { kind: 'map', ...located, entries: new Map(defined.map(([key, inner]) => [key, wrap(inner, key)])) };
    }
    if (previous?.kind === 'scalar' && previous.value === value)
        return previous;
    const known = value ?? null;
    return { kind: 'scalar', ...located, value: known, text: scalarText(known), literal: origin.literal };
}

;// CONCATENATED MODULE: ./build/config/aliases.js


const MAX_VALUES = 1_000_000;
/** Replaces each `"@X"` and `$X` that the file itself defines, and drops the definitions, which no other file sees. */
function expandAliases(file, problems) {
    const definitions = new Map();
    const entries = new Map(file.entries);
    for (const [section, sign] of [
        ['aliases', '@'],
        ['definitions', '$'],
    ]) {
        for (const [name, node] of entriesOf(file.entries.get(section))) {
            definitions.set(name.startsWith(sign) ? name : sign + name, node);
        }
        if (file.entries.get(section)?.kind === 'map')
            entries.delete(section);
    }
    if (definitions.size === 0)
        return { ...file, entries };
    let values = 0;
    function expand(node, trail) {
        if (trail.length > 0 && ++values > MAX_VALUES)
            (0,core_problems/* fail */.fJ)(`aliases expand to more than ${MAX_VALUES} values`, node.at);
        if (node.kind !== 'scalar')
            return mapChildren(node, (inner) => expand(inner, trail));
        const definition = definitions.get(node.text);
        if (!definition)
            return node;
        if (trail.includes(node.text)) {
            problems.push((0,core_problems/* error */.z3)(`aliases form a cycle: ${[...trail, node.text].join(' → ')}`, node.at));
            return node;
        }
        const expanded = expand(definition, [...trail, node.text]);
        return { ...expanded, keyAt: node.keyAt, override: node.override ?? expanded.override };
    }
    return expand({ ...file, entries }, []);
}

;// CONCATENATED MODULE: ./build/config/inherit.js

const ACCUMULATING = new Set([
    'terraform.tfVarsFiles',
    'watch',
    'protect',
    'secrets',
    'plugins',
    'aws.secrets',
    'drift.ignore',
    'review.ignore',
]);
function accumulates(path) {
    if (path.length > 2)
        return false;
    return path[0] === 'hooks' ? path[1]?.includes('Each') === false : ACCUMULATING.has(path.join('.'));
}
/** Where null is a value of Terraform's, and not a removal. */
const holdsValues = (path) => (path.length > 2 && path[0] === 'terraform' && path[1] === 'tfVars') ||
    (path.length > 3 && path[0] === 'dependsOn' && path[2] === 'mocks');
/** A step in object form is one thing: half of one merged into another would be a step that nobody wrote. */
const isStep = (path) => path.length === 2 && (path[0] === 'actions' || path[0] === 'hooks');
/** Lays `upper` over `lower`. Undefined means that the entry is removed. */
function inherit(lower, upper, path) {
    const base = upper.override ? undefined : lower;
    if (isNull(upper)) {
        if (holdsValues(path))
            return upper;
        return isBlank(upper) && (base?.kind === 'map' || accumulates(path)) ? base : undefined;
    }
    if (accumulates(path)) {
        return {
            kind: 'list',
            items: [...itemsOf(base), ...itemsOf(upper)],
            at: upper.at,
            keyAt: upper.keyAt,
            underConfig: upper.underConfig,
        };
    }
    if (upper.kind !== 'map' || isStep(path))
        return upper;
    const entries = new Map(base?.kind === 'map' ? base.entries : []);
    for (const [key, value] of upper.entries) {
        const merged = inherit(entries.get(key), value, [...path, key]);
        if (merged)
            entries.set(key, merged);
        else
            entries.delete(key);
    }
    return { ...upper, entries };
}
/** Lays a file, or a target's overrides, over what it inherits. */
function overlay(lower, upper) {
    if (upper?.kind !== 'map' || upper.entries.size === 0)
        return lower;
    const config = child(upper, 'config');
    const replaced = config?.override === true || (isNull(config) && !isBlank(config));
    const dropped = replaced ? entriesOf(child(lower, 'terraform')).filter(([, node]) => node.underConfig) : [];
    const base = dropped.reduce((rest, [key]) => setIn(rest, ['terraform', key], undefined), lower);
    return (inherit(base, { ...upper, override: false }, []) ?? EMPTY);
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __nccwpck_require__(8995);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
;// CONCATENATED MODULE: ./build/config/modules.js




/** The file that a path or a package name means, seen from the config file `from`. */
async function findModule(specifier, from) {
    const require = (0,external_node_module_.createRequire)(from);
    for (const candidate of [external_node_path_.resolve(external_node_path_.dirname(from), specifier), specifier]) {
        try {
            return require.resolve(candidate);
        }
        catch {
            // Try the next reading.
        }
    }
    try {
        // A package that offers only an ES module is invisible to require.
        const { moduleResolve } = await __nccwpck_require__.e(/* import() */ 581).then(__nccwpck_require__.bind(__nccwpck_require__, 9581));
        return moduleResolve(specifier, (0,external_node_url_.pathToFileURL)(from)).href;
    }
    catch {
        return undefined;
    }
}
const isHolder = (value) => (typeof value === 'object' && value !== null) || typeof value === 'function';
/** Loads a user's CommonJS or ES module. Functions come bound to what holds them, so `this` works. */
async function loadModule(specifier, from, at) {
    const found = await findModule(specifier, from);
    if (!found) {
        const fix = `Give an installed package, or a path relative to ${(0,core_problems/* displayPath */.Gt)(from)}.`;
        return (0,core_problems/* fail */.fJ)(`cannot find the module "${specifier}"`, at, fix);
    }
    let loaded;
    try {
        loaded = await import(/* webpackIgnore: true */ external_node_path_.isAbsolute(found) ? (0,external_node_url_.pathToFileURL)(found).href : found);
    }
    catch (thrown) {
        return (0,core_problems/* fail */.fJ)(`the module "${specifier}" failed to load: ${(0,core_problems/* messageOf */.bD)(thrown)}`, at);
    }
    const holders = [];
    for (let holder = loaded; isHolder(holder) && holders.length < 3; holder = holder.default)
        holders.unshift(holder);
    return (name) => {
        const holder = holders.find((candidate) => candidate[name] !== undefined && !(name in Object.prototype));
        const value = holder?.[name];
        return typeof value === 'function' ? value.bind(holder) : value;
    };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __nccwpck_require__(8815);
;// CONCATENATED MODULE: ./build/config/parse.js



const parse_MAX_VALUES = 1_000_000;
const CORE_TAG = 'tag:yaml.org,2002:';
/** A number is one only where it prints back as typed; `1.10` and `0123` stay text and so keep their digits. */
function plainValue(text) {
    if (/^(|~|null|Null|NULL)$/.test(text))
        return null;
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase() === 'true';
    if (/^-?[1-9]\d*$/.test(text) && !Number.isSafeInteger(Number(text)))
        return BigInt(text);
    return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}
const SYNTAX_ADVICE = {
    TAB_AS_INDENT: ['a tab is used for indentation', 'Indent with spaces.'],
    BAD_INDENT: [undefined, 'Line up the keys of one map, and close every bracket.'],
    MISSING_CHAR: [undefined, 'Look for an unclosed quote or a missing colon.'],
    BAD_SCALAR_START: [undefined, 'Put the value in quotes.'],
    BLOCK_AS_IMPLICIT_KEY: [undefined, 'Check the indentation. A value that holds ": " needs quotes around it.'],
    BAD_DQ_ESCAPE: [undefined, 'Use single quotes around text with backslashes.'],
    MULTIPLE_DOCS: ['the file holds more than one YAML document', 'Remove the second "---".'],
};
function syntaxProblems(source, errors) {
    const byLine = new Map();
    for (const { code, message, pos } of errors.slice(0, 100)) {
        const start = Math.min(pos[0], source.text.trimEnd().length);
        const at = { source, start, end: pos[1] };
        const [wording, fix] = SYNTAX_ADVICE[code] ?? [];
        const { line } = (0,core_problems/* position */.G1)(at);
        if (!byLine.has(line))
            byLine.set(line, (0,core_problems/* error */.z3)(`invalid YAML: ${wording ?? message}`, at, fix));
    }
    return [...byLine.values()];
}
/** Parses as much as can be read, and adds what is wrong to `problems`. */
function parseYaml(source, problems) {
    // The failsafe schema leaves every scalar as text; the library's check for repeated keys is quadratic.
    const document = (0,dist/* parseDocument */.Tp)(source.text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
    problems.push(...syntaxProblems(source, document.errors));
    const anchors = new Map();
    const placeOf = ({ range }) => ({ source, start: range[0], end: range[1] });
    const nothing = (at) => ({ kind: 'scalar', value: null, text: '', at });
    let values = 0;
    function convertMap(map, at) {
        if (map.flow && source.text.startsWith('{{', at.start)) {
            problems.push((0,core_problems/* error */.z3)('YAML reads a value that starts with {{ as a map', at, 'Put the whole value in quotes.'));
            return nothing(at);
        }
        const entries = new Map();
        const own = new Set();
        for (const pair of map.items) {
            const keyAt = placeOf(pair.key);
            const value = pair.value ? convert(pair.value) : nothing(keyAt);
            const key = convert(pair.key);
            if (key.kind !== 'scalar') {
                problems.push((0,core_problems/* error */.z3)('a key must be text', keyAt, 'Put it in quotes.'));
            }
            else if (key.text === '<<') {
                for (const merged of itemsOf(value)) {
                    if (merged.kind !== 'map' && !isNull(merged))
                        problems.push((0,core_problems/* error */.z3)('<< takes a map or a list of maps', keyAt));
                    for (const [name, inner] of entriesOf(merged))
                        if (!entries.has(name))
                            entries.set(name, inner);
                }
            }
            else if (own.has(key.text)) {
                problems.push((0,core_problems/* error */.z3)(`the key "${key.text}" appears twice`, keyAt, 'Join the two, or remove one.'));
            }
            else {
                own.add(key.text);
                entries.set(key.text, { ...value, keyAt });
            }
        }
        return { kind: 'map', entries, at };
    }
    function convert(yaml) {
        const at = placeOf(yaml);
        const before = values++;
        if ((0,dist/* isAlias */.Vj)(yaml)) {
            const anchor = anchors.get(yaml.source);
            values += anchor?.size ?? 0;
            if (values > parse_MAX_VALUES)
                (0,core_problems/* fail */.fJ)(`YAML aliases expand to more than ${parse_MAX_VALUES} values`, at);
            if (anchor)
                return anchor.node;
            problems.push((0,core_problems/* error */.z3)(`no anchor &${yaml.source} is complete before this alias`, at, 'A glob needs quotes.'));
            return nothing(at);
        }
        let node;
        if ((0,dist/* isScalar */.jn)(yaml)) {
            const text = yaml.source;
            const typed = yaml.type === 'PLAIN' && yaml.tag !== `${CORE_TAG}str`;
            node = { kind: 'scalar', text, value: typed ? plainValue(text) : text, at };
        }
        else {
            node = (0,dist/* isMap */.jh)(yaml) ? convertMap(yaml, at) : { kind: 'list', items: yaml.items.map(convert), at };
        }
        if (yaml.tag === '!override')
            node = { ...node, override: true };
        else if (yaml.tag && !yaml.tag.startsWith(CORE_TAG)) {
            problems.push((0,core_problems/* error */.z3)(`unknown tag ${yaml.tag}`, at, 'The only tag is !override. Quote text that starts with "!".'));
        }
        if (yaml.anchor)
            anchors.set(yaml.anchor, { node, size: values - before });
        return node;
    }
    // Pasted from a web page, these look like indentation but become part of a key.
    const odd = /^ *(?:- +)?(?:[\w.-]+:)?[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/m.exec(source.text);
    if (odd &&
        !/[|>][+-]?\d?\n/.test(source.text
            .slice(0, odd.index)
            .split(/\n(?=\S)/)
            .at(-1) ?? '')) {
        const start = odd.index + odd[0].length - 1;
        const message = 'this is a non-breaking or other special space, which YAML reads as text';
        (0,core_problems/* fail */.fJ)(message, { source, start, end: start + 1 }, 'Replace it with an ordinary space.');
    }
    const root = document.contents ? convert(document.contents) : EMPTY;
    if (root.kind === 'map')
        return root;
    if (!isNull(root))
        problems.push((0,core_problems/* error */.z3)('the file must be a map of keys such as "targets:"', root.at));
    return EMPTY;
}

;// CONCATENATED MODULE: ./build/config/user-code.js
const PLUGIN_HOOKS = [
    'beforeAll',
    'beforeSubproject',
    'beforeTarget',
    'beforeAction',
    'afterAction',
    'afterTarget',
    'afterSubproject',
    'afterSuccess',
    'afterFailure',
];

;// CONCATENATED MODULE: ./build/config/plugins.js




const ALWAYS_ON = ['terraform', 'aliases', 'groups', 'modules', 'template-expressions'];
const OPTIONAL = ['git', 'aws-cli', 'aws-secrets'];
const MEMBERS = ['compile', ...PLUGIN_HOOKS, 'isPluginAction', 'runPluginAction'];
const builtInName = (specifier) => /^@joshwycuff\/terrascript-plugin-(.+)$/.exec(specifier)?.[1] ?? '';
/** The built-in plugins that `listed` turns on. */
const builtInsOf = (listed) => OPTIONAL.filter((name) => listed.some((item) => item.kind === 'scalar' && builtInName(item.text) === name));
const isOwn = (item) => item.kind === 'scalar' && ![...ALWAYS_ON, ...OPTIONAL].includes(builtInName(item.text));
/** The plugins in a spec that are the user's own code. */
const ownPlugins = (spec) => itemsOf(child(spec, 'plugins')).filter(isOwn);
/** Whether a spec names JavaScript of the user's, which may read or change any setting. */
const hasCode = (spec) => child(spec, 'modules') !== undefined || ownPlugins(spec).length > 0;
async function loadPlugin(name, from, at) {
    const exported = await loadModule(name, from, at);
    const members = MEMBERS.map((member) => [member, exported(member)]).filter(([, value]) => typeof value === 'function');
    const plugin = Object.fromEntries(members);
    if (members.length === 0)
        (0,core_problems/* fail */.fJ)(`"${name}" is not a plugin`, at, `A plugin exports any of ${MEMBERS.join(', ')}.`);
    if (plugin.isPluginAction && !plugin.runPluginAction)
        (0,core_problems/* fail */.fJ)(`the plugin "${name}" lacks runPluginAction`, at);
    return plugin;
}
/** Loads the user's own plugins among `listed`, each once, relative to the file that lists it. */
async function loadPlugins(listed, fallbackFile) {
    const loaded = new Map();
    const problems = [];
    for (const { text: name, at } of listed.filter(isOwn)) {
        const from = at?.source.file ?? fallbackFile;
        try {
            const plugin = await loadPlugin(name, from, at);
            const identity = (await findModule(name, from)) ?? name;
            if (!loaded.has(identity))
                loaded.set(identity, { name, at, plugin });
        }
        catch (thrown) {
            if (!(thrown instanceof core_problems/* UserError */.yo))
                throw thrown;
            problems.push(...thrown.problems);
        }
    }
    if (problems.length > 0)
        throw new core_problems/* UserError */.yo(problems);
    return [...loaded.values()];
}

;// CONCATENATED MODULE: ./build/config/project.js
const NULL_TARGET = '!';
const joinId = (parent, name) => (parent === '' ? name : `${parent}/${name}`);
const rootOf = (project) => (project.parent ? rootOf(project.parent) : project);
/** From the root down to `project`. */
const lineage = (project) => [...(project.parent ? lineage(project.parent) : []), project];
/** In run order: depth first, subprojects before their parent. */
const projectsIn = (project) => [...project.subprojects.flatMap(projectsIn), project];
const targetsIn = (project) => projectsIn(project).flatMap(({ targets }) => targets);
/** The target that runs a command once for a project. */
const nullTarget = (project) => ({
    id: joinId(project.id, NULL_TARGET),
    name: NULL_TARGET,
    project,
    spec: project.spec,
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./build/config/source.js



const MAX_BYTES = 5 * 1024 * 1024;
const readFromDisk = (file) => {
    let size;
    try {
        const stat = external_node_fs_.statSync(file);
        if (!stat.isFile())
            return undefined;
        size = stat.size;
        if (size <= MAX_BYTES)
            return external_node_fs_.readFileSync(file);
    }
    catch (thrown) {
        if (['ENOENT', 'ENOTDIR'].includes(thrown.code ?? ''))
            return undefined;
        return (0,core_problems/* fail */.fJ)(`${(0,core_problems/* displayPath */.Gt)(file)} cannot be read: ${(0,core_problems/* messageOf */.bD)(thrown)}`);
    }
    return (0,core_problems/* fail */.fJ)(`${(0,core_problems/* displayPath */.Gt)(file)} has ${size} bytes; the limit is 5 MB`, undefined, 'Split it into subprojects.');
};
function encodingOf(bytes) {
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0))
        return 'utf-16le';
    if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0)
        return 'utf-16be';
    return 'utf-8';
}
/** Reads UTF-8 and UTF-16 with any line ending. Code pages cannot be told apart, so they are refused. */
function decode(file, bytes) {
    const encoding = encodingOf(bytes);
    const source = {
        file,
        text: (encoding === 'utf-8'
            ? bytes.toString().replace(/^\uFEFF/, '')
            : new TextDecoder(encoding).decode(bytes)).replace(/\r\n?/g, '\n'),
    };
    const refuse = (character, message) => {
        const start = source.text.indexOf(character);
        return (0,core_problems/* fail */.fJ)(message, { source, start, end: start + 1 }, 'Save the file as UTF-8.');
    };
    if (encoding === 'utf-8' && !(0,external_node_buffer_.isUtf8)(bytes)) {
        refuse('\uFFFD', 'the file is not UTF-8; it seems to use a legacy code page such as Windows-1252');
    }
    if (source.text.includes('\0'))
        refuse('\0', 'the file holds NUL bytes: it is binary, or encoded as UTF-32');
    return source;
}

;// CONCATENATED MODULE: ./build/config/root.js







const FILE_NAMES = ['terrascript.yml', 'terrascript.yaml'];
function* upwards(directory) {
    yield directory;
    if (external_node_path_.dirname(directory) !== directory)
        yield* upwards(external_node_path_.dirname(directory));
}
function gitRoot(directory) {
    return [...upwards(directory)].find((candidate) => external_node_fs_.existsSync(external_node_path_.join(candidate, '.git')));
}
/** The directory with links followed, where it exists. */
const realDirectory = (directory) => external_node_fs_.existsSync(directory) ? external_node_fs_.realpathSync(directory) : directory;
/** The checkout that `directory` belongs to: its git root, or else `fallback`. */
const checkoutOf = (directory, fallback = directory) => gitRoot(realDirectory(directory)) ?? realDirectory(fallback);
/** A `subprojects` value as a directory. Windows users type backslashes, and some name the file itself. */
function subprojectDirectory(parent, value) {
    const named = external_node_path_.resolve(parent, value.replaceAll('\\', '/'));
    return FILE_NAMES.includes(external_node_path_.basename(named)) ? external_node_path_.dirname(named) : named;
}
function findConfig(directory, read) {
    const found = FILE_NAMES.flatMap((name) => {
        const file = external_node_path_.join(directory, name);
        const bytes = read(file);
        return bytes ? [{ file, bytes }] : [];
    });
    if (found.length > 1) {
        (0,core_problems/* fail */.fJ)(`${(0,core_problems/* displayPath */.Gt)(directory)} holds both ${FILE_NAMES.join(' and ')}`, undefined, 'Keep one.');
    }
    return found[0];
}
/** The directories that the file in `directory` lists, if there is one. */
function listedBy(directory, read) {
    const found = findConfig(directory, read);
    if (!found)
        return [];
    const problems = [];
    const file = expandAliases(parseYaml(decode(found.file, found.bytes), problems), problems);
    // An unreadable parent may hold the backend settings, so going on without it could touch the wrong state.
    if (problems.length > 0)
        throw new core_problems/* UserError */.yo(problems);
    return entriesOf(child(file, 'subprojects')).flatMap(([key, value]) => value.kind === 'scalar' ? [realDirectory(subprojectDirectory(directory, value.text || key))] : []);
}
/** The topmost project that leads down to `start`, looking no higher than the git root. */
function findRoot(start, read) {
    const top = gitRoot(start);
    const reaches = (directory, wanted, seen) => !seen.has(directory) &&
        listedBy(directory, read).some((listed) => listed === wanted || reaches(listed, wanted, seen.add(directory)));
    let root = start;
    for (const directory of upwards(start)) {
        if (directory !== start && (listedBy(directory, read).includes(root) || reaches(directory, root, new Set()))) {
            root = directory;
        }
        if (directory === top)
            break;
    }
    return root;
}

;// CONCATENATED MODULE: ./node_modules/valibot/dist/index.mjs
//#region src/storages/globalConfig/globalConfig.ts
let store$4;
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
/**
* Sets the global configuration.
*
* @param config The configuration.
*/
function setGlobalConfig(config$1) {
	store$4 = {
		...store$4,
		...config$1
	};
}
/**
* Returns the global configuration.
*
* @param config The config to merge.
*
* @returns The configuration.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
/**
* Deletes the global configuration.
*/
function deleteGlobalConfig() {
	store$4 = void 0;
}

//#endregion
//#region src/storages/globalMessage/globalMessage.ts
let store$3;
/**
* Sets a global error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setGlobalMessage(message$1, lang) {
	if (!store$3) store$3 = /* @__PURE__ */ new Map();
	store$3.set(lang, message$1);
}
/**
* Returns a global error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
/**
* Deletes a global error message.
*
* @param lang The language of the message.
*/
function deleteGlobalMessage(lang) {
	store$3?.delete(lang);
}

//#endregion
//#region src/storages/schemaMessage/schemaMessage.ts
let store$2;
/**
* Sets a schema error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setSchemaMessage(message$1, lang) {
	if (!store$2) store$2 = /* @__PURE__ */ new Map();
	store$2.set(lang, message$1);
}
/**
* Returns a schema error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
/**
* Deletes a schema error message.
*
* @param lang The language of the message.
*/
function deleteSchemaMessage(lang) {
	store$2?.delete(lang);
}

//#endregion
//#region src/storages/specificMessage/specificMessage.ts
let store$1;
/**
* Sets a specific error message.
*
* @param reference The identifier reference.
* @param message The error message.
* @param lang The language of the message.
*/
function setSpecificMessage(reference, message$1, lang) {
	if (!store$1) store$1 = /* @__PURE__ */ new Map();
	if (!store$1.get(reference)) store$1.set(reference, /* @__PURE__ */ new Map());
	store$1.get(reference).set(lang, message$1);
}
/**
* Returns a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
/**
* Deletes a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*/
function deleteSpecificMessage(reference, lang) {
	store$1?.get(reference)?.delete(lang);
}

//#endregion
//#region src/utils/_stringify/_stringify.ts
/**
* Stringifies an unknown input to a literal or type string.
*
* @param input The unknown input.
*
* @returns A literal or type string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}

//#endregion
//#region src/utils/_addIssue/_addIssue.ts
/**
* Adds an issue to the dataset.
*
* @param context The issue context.
* @param label The issue label.
* @param dataset The input dataset.
* @param config The configuration.
* @param other The optional props.
*
* @internal
*/
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? /* @__PURE__ */ _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}

//#endregion
//#region src/utils/_cloneDataset/_cloneDataset.ts
/**
* Creates a shallow copy of a dataset.
*
* Hint: The `value` is copied by reference, but the `issues` array, its issues
* and their `path` arrays are cloned to avoid reusing mutable dataset state
* across multiple runs. Mutating a returned object or array value can
* therefore affect later cache hits that reuse the same cached output.
*
* @param dataset The output dataset.
*
* @returns The copied output dataset.
*/
/* @__NO_SIDE_EFFECTS__ */
function _cloneDataset(dataset) {
	return {
		typed: dataset.typed,
		value: dataset.value,
		issues: dataset.issues?.map((issue) => ({
			...issue,
			path: issue.path && [...issue.path]
		}))
	};
}

//#endregion
//#region src/utils/_formatCase/_formatCase.ts
/**
* Splits a string into lowercase words and rejoins them with the given
* separator and capitalization rules.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries. Whether the first or subsequent words are
* capitalized is controlled by `capFirst` and `capRest`.
*
* Hint: Implemented in a single pass that emits directly to the result
* string to avoid an intermediate `string[]` allocation. ASCII chars are
* classified via char codes to skip `.toLowerCase()` and `.toUpperCase()`
* method calls in the common case.
*
* Hint: Digits are treated as a separate character class, so `item2Name`
* yields `item2` and `name` rather than `item`, `2` and `name`.
*
* @param input The input string.
* @param separator The string inserted between words.
* @param capFirst Whether to capitalize the first word.
* @param capRest Whether to capitalize subsequent words.
*
* @returns The formatted string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _formatCase(input, separator, capFirst, capRest) {
	let result = "";
	let firstWord = true;
	let start = 0;
	let prev = 0;
	let prevPrev = 0;
	let prevStart = 0;
	const flush = (end) => {
		if (end > start) {
			let word = input.slice(start, end).toLowerCase();
			if (firstWord ? capFirst : capRest) {
				const firstCode = word.charCodeAt(0);
				if (firstCode >= 97 && firstCode <= 122) word = String.fromCharCode(firstCode - 32) + word.slice(1);
				else {
					const charLen = firstCode >= 55296 && firstCode <= 56319 ? 2 : 1;
					word = word.slice(0, charLen).toUpperCase() + word.slice(charLen);
				}
			}
			result += firstWord ? word : separator + word;
			firstWord = false;
		}
	};
	for (let index = 0; index < input.length; index++) {
		const code = input.charCodeAt(index);
		let type;
		let charLen = 1;
		if (code === 32 || code === 9 || code === 10 || code === 11 || code === 12 || code === 13 || code === 45 || code === 95) {
			flush(index);
			start = index + 1;
			type = 0;
		} else if (code < 128) type = code >= 65 && code <= 90 ? 1 : code >= 97 && code <= 122 ? 2 : 3;
		else {
			const char = String.fromCodePoint(input.codePointAt(index));
			charLen = char.length;
			const charLower = char.toLowerCase();
			type = charLower === char.toUpperCase() ? 3 : char === charLower ? 2 : 1;
		}
		if (type === 1 && (prev === 2 || prev === 3) && index > start) {
			flush(index);
			start = index;
		} else if (type === 2 && prev === 1 && prevPrev === 1 && prevStart > start) {
			flush(prevStart);
			start = prevStart;
		}
		prevPrev = prev;
		prev = type;
		prevStart = index;
		index += charLen - 1;
	}
	flush(input.length);
	return result;
}

//#endregion
//#region src/utils/_getByteCount/_getByteCount.ts
let textEncoder;
/**
* Returns the byte count of the input.
*
* @param input The input to be measured.
*
* @returns The byte count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getByteCount(input) {
	if (!textEncoder) textEncoder = new TextEncoder();
	return textEncoder.encode(input).length;
}

//#endregion
//#region src/utils/_getCodePointCount/_getCodePointCount.ts
/**
* Returns the code point count of the input.
*
* @param input The input to be measured.
*
* @returns The code point count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getCodePointCount(input) {
	let count = input.length;
	const lengthMinus1 = input.length - 1;
	for (let i = 0; i < lengthMinus1;) if (input.codePointAt(i) <= 65535) i++;
	else {
		i += 2;
		count--;
	}
	return count;
}

//#endregion
//#region src/utils/_getGraphemeCount/_getGraphemeCount.ts
let segmenter;
/**
* Returns the grapheme count of the input.
*
* @param input The input to be measured.
*
* @returns The grapheme count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getGraphemeCount(input) {
	if (!segmenter) segmenter = new Intl.Segmenter();
	const segments = segmenter.segment(input);
	let count = 0;
	for (const _ of segments) count++;
	return count;
}

//#endregion
//#region src/utils/_getLastMetadata/_getLastMetadata.ts
/**
* Returns the last top-level value of a given metadata type from a schema
* using a breadth-first search that starts with the last item in the pipeline.
*
* @param schema The schema to search.
* @param type The metadata type.
*
* @returns The value, if any.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getLastMetadata(schema, type) {
	if ("pipe" in schema) {
		const nestedSchemas = [];
		for (let index = schema.pipe.length - 1; index >= 0; index--) {
			const item = schema.pipe[index];
			if (item.kind === "schema" && "pipe" in item) nestedSchemas.push(item);
			else if (item.kind === "metadata" && item.type === type) return item[type];
		}
		for (const nestedSchema of nestedSchemas) {
			const result = /* @__PURE__ */ _getLastMetadata(nestedSchema, type);
			if (result !== void 0) return result;
		}
	}
}

//#endregion
//#region src/utils/_getWordCount/_getWordCount.ts
let store;
/**
* Returns the word count of the input.
*
* @param locales The locales to be used.
* @param input The input to be measured.
*
* @returns The word count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getWordCount(locales, input) {
	if (!store) store = /* @__PURE__ */ new Map();
	const key = String(locales);
	let segmenter$1 = store.get(key);
	if (!segmenter$1) {
		segmenter$1 = new Intl.Segmenter(locales, { granularity: "word" });
		store.set(key, segmenter$1);
	}
	const segments = segmenter$1.segment(input);
	let count = 0;
	for (const segment of segments) if (segment.isWordLike) count++;
	return count;
}

//#endregion
//#region src/utils/_isLuhnAlgo/_isLuhnAlgo.ts
/**
* Checks whether a string with numbers corresponds to the luhn algorithm.
*
* @param input The input to be checked.
*
* @returns Whether input is valid.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isLuhnAlgo(input) {
	let index = input.length;
	let bit = 1;
	let sum = 0;
	while (index) {
		const charCode = input.charCodeAt(--index);
		if (charCode >= 48 && charCode <= 57) {
			const value$1 = charCode - 48;
			bit ^= 1;
			sum += bit ? value$1 > 4 ? value$1 * 2 - 9 : value$1 * 2 : value$1;
		}
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/utils/_isSameValueZero/_isSameValueZero.ts
/**
* Compares two values using the SameValueZero algorithm, which treats `NaN`
* as equal to itself unlike `===`.
*
* @param value1 The first value.
* @param value2 The second value.
*
* @returns Whether the values are equal.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}

//#endregion
//#region src/utils/_isValidObjectKey/_isValidObjectKey.ts
/**
* Disallows inherited object properties and prevents object prototype
* pollution by disallowing certain keys.
*
* @param object The object to check.
* @param key The key to check.
*
* @returns Whether the key is allowed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}

//#endregion
//#region src/utils/_isValueMatch/_isValueMatch.ts
/**
* Checks whether a value matches a value action requirement.
*
* @param requirement The value action requirement.
* @param value The value to check.
*
* @returns Whether the value matches the requirement.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValueMatch(requirement, value$1) {
	return Number.isNaN(requirement) && Number.isNaN(value$1) || requirement <= value$1 && requirement >= value$1;
}

//#endregion
//#region src/utils/_joinExpects/_joinExpects.ts
/**
* Joins multiple `expects` values with the given separator.
*
* @param values The `expects` values.
* @param separator The separator.
*
* @returns The joined `expects` property.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}

//#endregion
//#region src/utils/_standardSchema/_standardSchema.ts
/**
* Eagerly creates and attaches the Standard Schema properties of a schema.
*
* Hint: The contextual `this` type includes the standard properties that are
* attached before the schema is returned.
*
* @param schema The schema to attach standard properties to.
*
* @returns The schema with standard properties attached.
*
* @internal
*/
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
	};
	return schema;
}

//#endregion
//#region src/utils/entriesFromList/entriesFromList.ts
/**
* Creates an object entries definition from a list of keys and a schema.
*
* @param list A list of keys.
* @param schema The schema of the keys.
*
* @returns The object entries.
*/
/* @__NO_SIDE_EFFECTS__ */
function entriesFromList(list, schema) {
	const entries$1 = {};
	for (const key of list) entries$1[key] = schema;
	return entries$1;
}

//#endregion
//#region src/utils/entriesFromObjects/entriesFromObjects.ts
/* @__NO_SIDE_EFFECTS__ */
function entriesFromObjects(schemas) {
	const entries$1 = {};
	for (const schema of schemas) Object.assign(entries$1, schema.entries);
	return entries$1;
}

//#endregion
//#region src/utils/getDotPath/getDotPath.ts
/* @__NO_SIDE_EFFECTS__ */
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}

//#endregion
//#region src/utils/isOfKind/isOfKind.ts
/**
* A generic type guard to check the kind of an object.
*
* @param kind The kind to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfKind(kind, object$1) {
	return object$1.kind === kind;
}

//#endregion
//#region src/utils/isOfType/isOfType.ts
/**
* A generic type guard to check the type of an object.
*
* @param type The type to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfType(type, object$1) {
	return object$1.type === type;
}

//#endregion
//#region src/utils/ValiError/ValiError.ts
/**
* A Valibot error with useful information.
*/
var ValiError = class extends Error {
	/**
	* Creates a Valibot error with useful information.
	*
	* @param issues The error issues.
	*/
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};

//#endregion
//#region src/utils/isValiError/isValiError.ts
/**
* A type guard to check if an error is a ValiError.
*
* @param error The error to check.
*
* @returns Whether its a ValiError.
*/
/* @__NO_SIDE_EFFECTS__ */
function isValiError(error) {
	return error instanceof ValiError;
}

//#endregion
//#region src/actions/args/args.ts
/* @__NO_SIDE_EFFECTS__ */
function args(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: args,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const argsDataset = this.schema["~run"]({ value: args_ }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/args/argsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function argsAsync(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: argsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args$1) => {
				const argsDataset = await schema["~run"]({ value: args$1 }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/await/awaitAsync.ts
/**
* Creates an await transformation action.
*
* @returns An await action.
*/
/* @__NO_SIDE_EFFECTS__ */
function awaitAsync() {
	return {
		kind: "transformation",
		type: "await",
		reference: awaitAsync,
		async: true,
		async "~run"(dataset) {
			dataset.value = await dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/regex.ts
/**
* [Base64](https://en.wikipedia.org/wiki/Base64) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
* The group is written out instead of using `{4}` because V8 otherwise throws a
* `RangeError` for inputs longer than a few megabytes.
*/
const BASE64_REGEX = /^(?:[\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/])*(?:[\da-zA-Z+/]{2}==|[\da-zA-Z+/]{3}=)?$/u;
/**
* [BIC](https://en.wikipedia.org/wiki/ISO_9362) regex.
*/
const BIC_REGEX = /^[A-Z]{6}(?!00)[\dA-Z]{2}(?:[\dA-Z]{3})?$/u;
/**
* [Cuid2](https://github.com/paralleldrive/cuid2) regex.
*/
const CUID2_REGEX = /^[a-z][\da-z]*$/u;
/**
* [Decimal](https://en.wikipedia.org/wiki/Decimal) regex.
*/
const DECIMAL_REGEX = /^[+-]?(?:\d*\.)?\d+$/u;
/**
* [Digits](https://en.wikipedia.org/wiki/Numerical_digit) regex.
*/
const DIGITS_REGEX = /^\d+$/u;
/**
* [Domain name](https://en.wikipedia.org/wiki/Domain_name) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* ASCII-only validation. Internationalized domain names (IDNs) are not
* supported, including Punycode-encoded labels.
*/
const DOMAIN_REGEX = /^(?=.{1,253}$)(?:(?![Xx][Nn]--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\.)+[A-Za-z]{2,63}$/u;
/**
* [Email address](https://en.wikipedia.org/wiki/Email_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const EMAIL_REGEX = /^[\w+-]+(?:\.[\w+-]+)*@[\da-zA-Z]+(?:[.-][\da-zA-Z]+)*\.[a-zA-Z]{2,}$/u;
/**
* Emoji regex from [emoji-regex-xs](https://github.com/slevithan/emoji-regex-xs) v1.0.0 (MIT license).
*
* Hint: We decided against the newer `/^\p{RGI_Emoji}+$/v` regex because it is
* not supported in older runtimes and does not match all emoji.
*/
const EMOJI_REGEX = /^(?:[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation}))*)+$/u;
/**
* [Hexadecimal](https://en.wikipedia.org/wiki/Hexadecimal) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
/**
* [Hex color](https://en.wikipedia.org/wiki/Web_colors#Hex_triplet) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEX_COLOR_REGEX = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/u;
/**
* [IMEI](https://en.wikipedia.org/wiki/International_Mobile_Equipment_Identity) regex.
*/
const IMEI_REGEX = /^\d{15}$|^\d{2}-\d{6}-\d{6}-\d$/u;
/**
* [IPv4](https://en.wikipedia.org/wiki/IPv4) regex.
*/
const IPV4_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$/u;
/**
* [IPv6](https://en.wikipedia.org/wiki/IPv6) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IPV6_REGEX = /^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [IP](https://en.wikipedia.org/wiki/IP_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IP_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$|^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date regex.
*/
const ISO_DATE_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time regex.
*/
const ISO_DATE_TIME_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time with seconds regex.
*/
const ISO_DATE_TIME_SECOND_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time regex.
*/
const ISO_TIME_REGEX = /^(?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time with seconds regex.
*/
const ISO_TIME_SECOND_REGEX = /^(?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) timestamp regex. Allows a
* space as a date/time separator and an optional space before the UTC offset.
*/
const ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) week regex.
*/
const ISO_WEEK_REGEX = /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/u;
/**
* [JWS compact serialization](https://datatracker.ietf.org/doc/html/rfc7515#section-3.1)
* regex.
*
* Hint: Empty payload and signature segments are allowed because the
* Base64URL-encoded representation of an empty octet sequence is an empty
* string. The groups are written out instead of using `{4}` because V8
* otherwise throws a `RangeError` for inputs longer than a few megabytes.
*/
const JWS_COMPACT_REGEX = /^(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?$/u;
/**
* [ISRC](https://en.wikipedia.org/wiki/International_Standard_Recording_Code) regex.
*/
const ISRC_REGEX = /^(?:[A-Z]{2}[A-Z\d]{3}\d{7}|[A-Z]{2}-[A-Z\d]{3}-\d{2}-\d{5})$/u;
/**
* [KSUID](https://github.com/segmentio/ksuid) regex.
*/
const KSUID_REGEX = /^[a-zA-Z0-9]{27}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 48 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC48_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 64 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC64_REGEX = /^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$|^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [Nano ID](https://github.com/ai/nanoid) regex.
*/
const NANO_ID_REGEX = /^[\w-]+$/u;
/**
* [Octal](https://en.wikipedia.org/wiki/Octal) regex.
*/
const OCTAL_REGEX = /^(?:0[oO])?[0-7]+$/u;
/**
* [RFC 5322 email address](https://datatracker.ietf.org/doc/html/rfc5322#section-3.4.1) regex.
*
* Hint: This regex was taken from the [HTML Living Standard Specification](https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address) and does not perfectly represent RFC 5322.
*/
const RFC_EMAIL_REGEX = /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/**
* [Slug](https://en.wikipedia.org/wiki/Clean_URL#Slug) regex.
*/
const SLUG_REGEX = /^[\da-z]+(?:[-_][\da-z]+)*$/u;
/**
* [ULID](https://github.com/ulid/spec) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* Hint: The first character is restricted to `[0-7]` because the 48-bit
* timestamp cannot exceed 2^48-1, making the maximum valid ULID
* `7ZZZZZZZZZZZZZZZZZZZZZZZZZ` in Crockford's Base32 encoding.
*/
const ULID_REGEX = /^[0-7][\da-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}$/u;
/**
* [UUID](https://en.wikipedia.org/wiki/Universally_unique_identifier) regex.
*
* Hint: Following [RFC 9562](https://www.rfc-editor.org/rfc/rfc9562), the version must be 1 to 8 and the variant must be `8`, `9`, `a` or `b`. The Nil and Max UUIDs follow neither rule but are valid as special cases.
*/
const UUID_REGEX = /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;

//#endregion
//#region src/actions/base64/base64.ts
/* @__NO_SIDE_EFFECTS__ */
function base64(message$1) {
	return {
		kind: "validation",
		type: "base64",
		reference: base64,
		async: false,
		expects: null,
		requirement: BASE64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Base64", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bic/bic.ts
/* @__NO_SIDE_EFFECTS__ */
function bic(message$1) {
	return {
		kind: "validation",
		type: "bic",
		reference: bic,
		async: false,
		expects: null,
		requirement: BIC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "BIC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/brand/brand.ts
/**
* Creates a brand transformation action.
*
* @param name The brand name.
*
* @returns A brand action.
*/
/* @__NO_SIDE_EFFECTS__ */
function brand(name) {
	return {
		kind: "transformation",
		type: "brand",
		reference: brand,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bytes/bytes.ts
/* @__NO_SIDE_EFFECTS__ */
function bytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "bytes",
		reference: bytes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 !== this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/check.ts
/* @__NO_SIDE_EFFECTS__ */
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/checkAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: checkAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItems.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItems(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItems,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) for (let index = 0; index < dataset.value.length; index++) {
				const item = dataset.value[index];
				if (!this.requirement(item, index, dataset.value)) {
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItemsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItemsAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItemsAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed) {
				const requirementResults = await Promise.all(dataset.value.map(this.requirement));
				for (let index = 0; index < dataset.value.length; index++) if (!requirementResults[index]) {
					const item = dataset.value[index];
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/codePoints/codePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function codePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "code_points",
		reference: codePoints,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/creditCard/creditCard.ts
/**
* Credit card regex.
*/
const CREDIT_CARD_REGEX = /^(?:\d{13,19}|\d{4}(?: \d{3,6}){2,4}|\d{4}(?:-\d{3,6}){2,4})$/u;
/**
* Sanitize regex.
*/
const SANITIZE_REGEX = /[- ]/gu;
/**
* Provider regex list.
*/
const PROVIDER_REGEX_LIST = (/* unused pure expression or super */ null && ([
	/^3[47]\d{13}$/u,
	/^3(?:0[0-5]|[68]\d)\d{11,13}$/u,
	/^6(?:011|4[4-9]\d|5\d{2})\d{12,15}$/u,
	/^(?:2131|1800|35\d{3})\d{11}$/u,
	/^(?:5[1-5]\d{2}|222\d|22[3-9]\d|2[3-6]\d{2}|27[01]\d|2720)\d{12}$/u,
	/^(?:6[27]\d{14,17}|81\d{14,17})$/u,
	/^4\d{12}(?:\d{3,6})?$/u
]));
/* @__NO_SIDE_EFFECTS__ */
function creditCard(message$1) {
	return {
		kind: "validation",
		type: "credit_card",
		reference: creditCard,
		async: false,
		expects: null,
		requirement(input) {
			let sanitized;
			return CREDIT_CARD_REGEX.test(input) && (sanitized = input.replace(SANITIZE_REGEX, "")) && PROVIDER_REGEX_LIST.some((regex$1) => regex$1.test(sanitized)) && /* @__PURE__ */ _isLuhnAlgo(sanitized);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "credit card", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/cuid2/cuid2.ts
/* @__NO_SIDE_EFFECTS__ */
function cuid2(message$1) {
	return {
		kind: "validation",
		type: "cuid2",
		reference: cuid2,
		async: false,
		expects: null,
		requirement: CUID2_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Cuid2", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/decimal/decimal.ts
/* @__NO_SIDE_EFFECTS__ */
function decimal(message$1) {
	return {
		kind: "validation",
		type: "decimal",
		reference: decimal,
		async: false,
		expects: null,
		requirement: DECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "decimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/description/description.ts
/**
* Creates a description metadata action.
*
* @param description_ The description text.
*
* @returns A description action.
*/
/* @__NO_SIDE_EFFECTS__ */
function dist_description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: dist_description,
		description: description_
	};
}

//#endregion
//#region src/actions/digits/digits.ts
/* @__NO_SIDE_EFFECTS__ */
function digits(message$1) {
	return {
		kind: "validation",
		type: "digits",
		reference: digits,
		async: false,
		expects: null,
		requirement: DIGITS_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/domain/domain.ts
/* @__NO_SIDE_EFFECTS__ */
function domain(message$1) {
	return {
		kind: "validation",
		type: "domain",
		reference: domain,
		expects: null,
		async: false,
		requirement: DOMAIN_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "domain", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/email/email.ts
/* @__NO_SIDE_EFFECTS__ */
function email(message$1) {
	return {
		kind: "validation",
		type: "email",
		reference: email,
		expects: null,
		async: false,
		requirement: EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/emoji/emoji.ts
/* @__NO_SIDE_EFFECTS__ */
function emoji(message$1) {
	return {
		kind: "validation",
		type: "emoji",
		reference: emoji,
		async: false,
		expects: null,
		requirement: EMOJI_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "emoji", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/empty/empty.ts
/* @__NO_SIDE_EFFECTS__ */
function empty(message$1) {
	return {
		kind: "validation",
		type: "empty",
		reference: empty,
		async: false,
		expects: "0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > 0) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/endsWith/endsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function endsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "ends_with",
		reference: endsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.endsWith(this.requirement)) _addIssue(this, "end", dataset, config$1, { received: `"${dataset.value.slice(-this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/entries/entries.ts
/* @__NO_SIDE_EFFECTS__ */
function entries(requirement, message$1) {
	return {
		kind: "validation",
		type: "entries",
		reference: entries,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count !== this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/everyItem/everyItem.ts
/* @__NO_SIDE_EFFECTS__ */
function everyItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "every_item",
		reference: everyItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.every(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/examples/examples.ts
/**
* Creates an examples metadata action.
*
* @param examples_ The examples.
*
* @returns An examples action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function examples(examples_) {
	return {
		kind: "metadata",
		type: "examples",
		reference: examples,
		examples: examples_
	};
}

//#endregion
//#region src/actions/excludes/excludes.ts
/* @__NO_SIDE_EFFECTS__ */
function excludes(requirement, message$1) {
	const received = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "excludes",
		reference: excludes,
		async: false,
		expects: `!${received}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/filterItems/filterItems.ts
/* @__NO_SIDE_EFFECTS__ */
function filterItems(operation) {
	return {
		kind: "transformation",
		type: "filter_items",
		reference: filterItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.filter(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/findItem/findItem.ts
/* @__NO_SIDE_EFFECTS__ */
function findItem(operation) {
	return {
		kind: "transformation",
		type: "find_item",
		reference: findItem,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.find(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/finite/finite.ts
/* @__NO_SIDE_EFFECTS__ */
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/flavor/flavor.ts
/**
* Creates a flavor transformation action.
*
* @param name The flavor name.
*
* @returns A flavor action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function flavor(name) {
	return {
		kind: "transformation",
		type: "flavor",
		reference: flavor,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/graphemes/graphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function graphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "graphemes",
		reference: graphemes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/gtValue/gtValue.ts
/* @__NO_SIDE_EFFECTS__ */
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/guard/guard.ts
/* @__NO_SIDE_EFFECTS__ */
function guard(requirement, message$1) {
	return {
		kind: "transformation",
		type: "guard",
		reference: guard,
		async: false,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) {
				_addIssue(this, "input", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hash/hash.ts
/**
* Hash lengths object.
*/
const HASH_LENGTHS = {
	md4: 32,
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha384: 96,
	sha512: 128,
	ripemd128: 32,
	ripemd160: 40,
	tiger128: 32,
	tiger160: 40,
	tiger192: 48,
	crc32: 8,
	crc32b: 8,
	adler32: 8
};
/* @__NO_SIDE_EFFECTS__ */
function hash(types, message$1) {
	return {
		kind: "validation",
		type: "hash",
		reference: hash,
		expects: null,
		async: false,
		requirement: RegExp(types.map((type) => `^[a-fA-F0-9]{${HASH_LENGTHS[type]}}$`).join("|"), "u"),
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hash", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexadecimal/hexadecimal.ts
/* @__NO_SIDE_EFFECTS__ */
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexColor/hexColor.ts
/* @__NO_SIDE_EFFECTS__ */
function hexColor(message$1) {
	return {
		kind: "validation",
		type: "hex_color",
		reference: hexColor,
		async: false,
		expects: null,
		requirement: HEX_COLOR_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hex color", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/imei/imei.ts
/* @__NO_SIDE_EFFECTS__ */
function imei(message$1) {
	return {
		kind: "validation",
		type: "imei",
		reference: imei,
		async: false,
		expects: null,
		requirement(input) {
			return IMEI_REGEX.test(input) && /* @__PURE__ */ _isLuhnAlgo(input);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "IMEI", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/includes/includes.ts
/* @__NO_SIDE_EFFECTS__ */
function includes(requirement, message$1) {
	const expects = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "includes",
		reference: includes,
		async: false,
		expects,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received: `!${expects}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/integer/integer.ts
/* @__NO_SIDE_EFFECTS__ */
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ip/ip.ts
/* @__NO_SIDE_EFFECTS__ */
function ip(message$1) {
	return {
		kind: "validation",
		type: "ip",
		reference: ip,
		async: false,
		expects: null,
		requirement: IP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IP", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv4/ipv4.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv4(message$1) {
	return {
		kind: "validation",
		type: "ipv4",
		reference: ipv4,
		async: false,
		expects: null,
		requirement: IPV4_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv4", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv6/ipv6.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv6(message$1) {
	return {
		kind: "validation",
		type: "ipv6",
		reference: ipv6,
		async: false,
		expects: null,
		requirement: IPV6_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv6", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn10.ts
/**
* [Validates an ISBN-10](https://en.wikipedia.org/wiki/ISBN#ISBN-10_check_digits).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-10, `false` otherwise.
*
* @internal
*/
function _isIsbn10(input) {
	let sum = 0;
	for (let i = 0; i < 10; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode === 88) sum += 10 * (10 - i);
		else if (charCode >= 48 && charCode <= 57) sum += (charCode - 48) * (10 - i);
		else return false;
	}
	return sum % 11 === 0;
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn13.ts
/**
* [Validates an ISBN-13](https://en.wikipedia.org/wiki/ISBN#ISBN-13_check_digit_calculation).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-13, `false` otherwise.
*
* @internal
*/
function _isIsbn13(input) {
	let sum = 0;
	for (let i = 0; i < 13; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode < 48 || charCode > 57) return false;
		sum += (charCode - 48) * (i % 2 === 0 ? 1 : 3);
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/actions/isbn/isbn.ts
/**
* ISBN separator regex.
*/
const ISBN_SEPARATOR_REGEX = /[- ]/gu;
/**
* ISBN-10 detection regex.
*/
const ISBN_10_DETECTION_REGEX = /^\d{9}[\dX]$/u;
/**
* ISBN-13 detection regex (978 or 979 prefix).
*/
const ISBN_13_DETECTION_REGEX = /^97[89]\d{10}$/u;
/* @__NO_SIDE_EFFECTS__ */
function isbn(message$1) {
	return {
		kind: "validation",
		type: "isbn",
		reference: isbn,
		async: false,
		expects: null,
		requirement(input) {
			const replacedInput = input.replace(ISBN_SEPARATOR_REGEX, "");
			if (ISBN_10_DETECTION_REGEX.test(replacedInput)) return _isIsbn10(replacedInput);
			else if (ISBN_13_DETECTION_REGEX.test(replacedInput)) return _isIsbn13(replacedInput);
			return false;
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "ISBN", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isrc/isrc.ts
/* @__NO_SIDE_EFFECTS__ */
function isrc(message$1) {
	return {
		kind: "validation",
		type: "isrc",
		reference: isrc,
		async: false,
		expects: null,
		requirement: ISRC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ISRC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDate/isoDate.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDate(message$1) {
	return {
		kind: "validation",
		type: "iso_date",
		reference: isoDate,
		async: false,
		expects: null,
		requirement: ISO_DATE_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTime/isoDateTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTime(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time",
		reference: isoDateTime,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTimeSecond/isoDateTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time_second",
		reference: isoDateTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTime/isoTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTime(message$1) {
	return {
		kind: "validation",
		type: "iso_time",
		reference: isoTime,
		async: false,
		expects: null,
		requirement: ISO_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimeSecond/isoTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_time_second",
		reference: isoTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimestamp/isoTimestamp.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimestamp(message$1) {
	return {
		kind: "validation",
		type: "iso_timestamp",
		reference: isoTimestamp,
		async: false,
		expects: null,
		requirement: ISO_TIMESTAMP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoWeek/isoWeek.ts
/* @__NO_SIDE_EFFECTS__ */
function isoWeek(message$1) {
	return {
		kind: "validation",
		type: "iso_week",
		reference: isoWeek,
		async: false,
		expects: null,
		requirement: ISO_WEEK_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "week", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/jwsCompact/jwsCompact.ts
/* @__NO_SIDE_EFFECTS__ */
function jwsCompact(message$1) {
	return {
		kind: "validation",
		type: "jws_compact",
		reference: jwsCompact,
		async: false,
		expects: null,
		requirement: JWS_COMPACT_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "JWS compact", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ksuid/ksuid.ts
/* @__NO_SIDE_EFFECTS__ */
function ksuid(message$1) {
	return {
		kind: "validation",
		type: "ksuid",
		reference: ksuid,
		async: false,
		expects: null,
		requirement: KSUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "KSUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/length/length.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_length(requirement, message$1) {
	return {
		kind: "validation",
		type: "length",
		reference: dist_length,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length !== this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ltValue/ltValue.ts
/* @__NO_SIDE_EFFECTS__ */
function ltValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "lt_value",
		reference: ltValue,
		async: false,
		expects: `<${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value < this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac/mac.ts
/* @__NO_SIDE_EFFECTS__ */
function mac(message$1) {
	return {
		kind: "validation",
		type: "mac",
		reference: mac,
		async: false,
		expects: null,
		requirement: MAC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac48/mac48.ts
/* @__NO_SIDE_EFFECTS__ */
function mac48(message$1) {
	return {
		kind: "validation",
		type: "mac48",
		reference: mac48,
		async: false,
		expects: null,
		requirement: MAC48_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "48-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac64/mac64.ts
/* @__NO_SIDE_EFFECTS__ */
function mac64(message$1) {
	return {
		kind: "validation",
		type: "mac64",
		reference: mac64,
		async: false,
		expects: null,
		requirement: MAC64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "64-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mapItems/mapItems.ts
/* @__NO_SIDE_EFFECTS__ */
function mapItems(operation) {
	return {
		kind: "transformation",
		type: "map_items",
		reference: mapItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.map(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxBytes/maxBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_bytes",
		reference: maxBytes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 > this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxCodePoints/maxCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function maxCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_code_points",
		reference: maxCodePoints,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxEntries/maxEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function maxEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_entries",
		reference: maxEntries,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxGraphemes/maxGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_graphemes",
		reference: maxGraphemes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxLength/maxLength.ts
/* @__NO_SIDE_EFFECTS__ */
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxSize/maxSize.ts
/* @__NO_SIDE_EFFECTS__ */
function maxSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_size",
		reference: maxSize,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size > this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxValue/maxValue.ts
/* @__NO_SIDE_EFFECTS__ */
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxWords/maxWords.ts
/* @__NO_SIDE_EFFECTS__ */
function maxWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "max_words",
		reference: maxWords,
		async: false,
		expects: `<=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count > this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/metadata/metadata.ts
/**
* Creates a custom metadata action.
*
* @param metadata_ The metadata object.
*
* @returns A metadata action.
*/
/* @__NO_SIDE_EFFECTS__ */
function metadata(metadata_) {
	return {
		kind: "metadata",
		type: "metadata",
		reference: metadata,
		metadata: metadata_
	};
}

//#endregion
//#region src/actions/mimeType/mimeType.ts
/* @__NO_SIDE_EFFECTS__ */
function mimeType(requirement, message$1) {
	return {
		kind: "validation",
		type: "mime_type",
		reference: mimeType,
		async: false,
		expects: /* @__PURE__ */ _joinExpects(requirement.map((option) => `"${option}"`), "|"),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.includes(dataset.value.type)) _addIssue(this, "MIME type", dataset, config$1, { received: `"${dataset.value.type}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minBytes/minBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function minBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_bytes",
		reference: minBytes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 < this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minCodePoints/minCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function minCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_code_points",
		reference: minCodePoints,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minEntries/minEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function minEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_entries",
		reference: minEntries,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count < this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minGraphemes/minGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function minGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_graphemes",
		reference: minGraphemes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minLength/minLength.ts
/* @__NO_SIDE_EFFECTS__ */
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minSize/minSize.ts
/* @__NO_SIDE_EFFECTS__ */
function minSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_size",
		reference: minSize,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size < this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minValue/minValue.ts
/* @__NO_SIDE_EFFECTS__ */
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minWords/minWords.ts
/* @__NO_SIDE_EFFECTS__ */
function minWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "min_words",
		reference: minWords,
		async: false,
		expects: `>=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count < this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/multipleOf/multipleOf.ts
/* @__NO_SIDE_EFFECTS__ */
function multipleOf(requirement, message$1) {
	return {
		kind: "validation",
		type: "multiple_of",
		reference: multipleOf,
		async: false,
		expects: `%${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value % this.requirement != 0) _addIssue(this, "multiple", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nanoid/nanoid.ts
/* @__NO_SIDE_EFFECTS__ */
function nanoid(message$1) {
	return {
		kind: "validation",
		type: "nanoid",
		reference: nanoid,
		async: false,
		expects: null,
		requirement: NANO_ID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Nano ID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonEmpty/nonEmpty.ts
/* @__NO_SIDE_EFFECTS__ */
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonTrimmed/nonTrimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function nonTrimmed(message$1) {
	return {
		kind: "validation",
		type: "non_trimmed",
		reference: nonTrimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value === dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/normalize/normalize.ts
/* @__NO_SIDE_EFFECTS__ */
function normalize(form) {
	return {
		kind: "transformation",
		type: "normalize",
		reference: normalize,
		async: false,
		form,
		"~run"(dataset) {
			dataset.value = dataset.value.normalize(this.form);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notBytes/notBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function notBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_bytes",
		reference: notBytes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 === this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notCodePoints/notCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function notCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_code_points",
		reference: notCodePoints,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notEntries/notEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function notEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_entries",
		reference: notEntries,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count === this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notGraphemes/notGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function notGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_graphemes",
		reference: notGraphemes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notLength/notLength.ts
/* @__NO_SIDE_EFFECTS__ */
function notLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_length",
		reference: notLength,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notSize/notSize.ts
/* @__NO_SIDE_EFFECTS__ */
function notSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_size",
		reference: notSize,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size === this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValue/notValue.ts
/* @__NO_SIDE_EFFECTS__ */
function notValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_value",
		reference: notValue,
		async: false,
		expects: requirement instanceof Date ? `!${requirement.toJSON()}` : `!${/* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && /* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValues/notValues.ts
/* @__NO_SIDE_EFFECTS__ */
function notValues(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_values",
		reference: notValues,
		async: false,
		expects: `!${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notWords/notWords.ts
/* @__NO_SIDE_EFFECTS__ */
function notWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "not_words",
		reference: notWords,
		async: false,
		expects: `!${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count === this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/octal/octal.ts
/* @__NO_SIDE_EFFECTS__ */
function octal(message$1) {
	return {
		kind: "validation",
		type: "octal",
		reference: octal,
		async: false,
		expects: null,
		requirement: OCTAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "octal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseBoolean/parseBoolean.ts
const TRUTHY = (/* unused pure expression or super */ null && ([
	true,
	1,
	"true",
	"1",
	"yes",
	"y",
	"on",
	"enabled"
]));
const FALSY = (/* unused pure expression or super */ null && ([
	false,
	0,
	"false",
	"0",
	"no",
	"n",
	"off",
	"disabled"
]));
/* @__NO_SIDE_EFFECTS__ */
function parseBoolean(config$1, message$1) {
	const normalize$1 = (v) => typeof v === "string" ? v.toLowerCase() : v;
	const truthyRaw = config$1?.truthy ?? TRUTHY;
	const falsyRaw = config$1?.falsy ?? FALSY;
	const truthy = config$1?.truthy ? config$1.truthy.map(normalize$1) : TRUTHY;
	const falsy = config$1?.falsy ? config$1.falsy.map(normalize$1) : FALSY;
	return {
		kind: "transformation",
		type: "parse_boolean",
		reference: parseBoolean,
		expects: /* @__PURE__ */ _joinExpects([...truthyRaw, ...falsyRaw].map(_stringify), "|"),
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			const input = normalize$1(dataset.value);
			if (truthy.includes(input)) dataset.value = true;
			else if (falsy.includes(input)) dataset.value = false;
			else {
				_addIssue(this, "boolean", dataset, config$2);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseJson/parseJson.ts
/* @__NO_SIDE_EFFECTS__ */
function parseJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/utils/_isPartiallyTyped/_isPartiallyTyped.ts
/**
* Checks if a dataset is partially typed.
*
* @param dataset The dataset to check.
* @param paths The paths to check.
*
* @returns Whether it is partially typed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isPartiallyTyped(dataset, paths) {
	if (dataset.issues) for (const path of paths) for (const issue of dataset.issues) {
		let typed = false;
		const bound = Math.min(path.length, issue.path?.length ?? 0);
		for (let index = 0; index < bound; index++) if (path[index] !== issue.path[index].key && (path[index] !== "$" || issue.path[index].type !== "array")) {
			typed = true;
			break;
		}
		if (!typed) return false;
	}
	return true;
}

//#endregion
//#region src/actions/partialCheck/partialCheck.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheck(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheck,
		async: false,
		expects: null,
		paths,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/partialCheckAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheckAsync(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheckAsync,
		async: true,
		expects: null,
		paths,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheck.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheckAsync.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheckAsync(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheckAsync,
		async: true,
		expects: null,
		async "~run"(dataset, config$1) {
			await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransform.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransform(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransform,
		async: false,
		"~run"(dataset, config$1) {
			const output = action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransformAsync.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransformAsync(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransformAsync,
		async: true,
		async "~run"(dataset, config$1) {
			const output = await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/readonly/readonly.ts
/* @__NO_SIDE_EFFECTS__ */
function readonly() {
	return {
		kind: "transformation",
		type: "readonly",
		reference: readonly,
		async: false,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/reduceItems/reduceItems.ts
/* @__NO_SIDE_EFFECTS__ */
function reduceItems(operation, initial) {
	return {
		kind: "transformation",
		type: "reduce_items",
		reference: reduceItems,
		async: false,
		operation,
		initial,
		"~run"(dataset) {
			dataset.value = dataset.value.reduce(this.operation, this.initial);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/regex/regex.ts
/* @__NO_SIDE_EFFECTS__ */
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returns.ts
/* @__NO_SIDE_EFFECTS__ */
function returns(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returns,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const returnsDataset = this.schema["~run"]({ value: func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returnsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function returnsAsync(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returnsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args_) => {
				const returnsDataset = await this.schema["~run"]({ value: await func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rfcEmail/rfcEmail.ts
/* @__NO_SIDE_EFFECTS__ */
function rfcEmail(message$1) {
	return {
		kind: "validation",
		type: "rfc_email",
		reference: rfcEmail,
		expects: null,
		async: false,
		requirement: RFC_EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/safeInteger/safeInteger.ts
/* @__NO_SIDE_EFFECTS__ */
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/size/size.ts
/* @__NO_SIDE_EFFECTS__ */
function size(requirement, message$1) {
	return {
		kind: "validation",
		type: "size",
		reference: size,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size !== this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/slug/slug.ts
/* @__NO_SIDE_EFFECTS__ */
function slug(message$1) {
	return {
		kind: "validation",
		type: "slug",
		reference: slug,
		async: false,
		expects: null,
		requirement: SLUG_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "slug", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/someItem/someItem.ts
/* @__NO_SIDE_EFFECTS__ */
function someItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "some_item",
		reference: someItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.some(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/sortItems/sortItems.ts
/* @__NO_SIDE_EFFECTS__ */
function sortItems(operation) {
	return {
		kind: "transformation",
		type: "sort_items",
		reference: sortItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.sort(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/startsWith/startsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/stringifyJson/stringifyJson.ts
/* @__NO_SIDE_EFFECTS__ */
function stringifyJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "stringify_json",
		reference: stringifyJson,
		message: message$1,
		config: config$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				const output = JSON.stringify(dataset.value, this.config?.replacer, this.config?.space);
				if (output === void 0) {
					_addIssue(this, "JSON", dataset, config$2);
					dataset.typed = false;
				} else dataset.value = output;
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/title/title.ts
/**
* Creates a title metadata action.
*
* @param title_ The title text.
*
* @returns A title action.
*/
/* @__NO_SIDE_EFFECTS__ */
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}

//#endregion
//#region src/actions/toBigint/toBigint.ts
/* @__NO_SIDE_EFFECTS__ */
function toBigint(message$1) {
	return {
		kind: "transformation",
		type: "to_bigint",
		reference: toBigint,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = BigInt(dataset.value);
			} catch {
				_addIssue(this, "bigint", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toBoolean/toBoolean.ts
/**
* Creates a to boolean transformation action.
*
* @returns A to boolean action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toBoolean() {
	return {
		kind: "transformation",
		type: "to_boolean",
		reference: toBoolean,
		async: false,
		"~run"(dataset) {
			dataset.value = Boolean(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toCamelCase/toCamelCase.ts
/**
* Creates a to camel case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2Name`).
*
* @returns A to camel case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toCamelCase() {
	return {
		kind: "transformation",
		type: "to_camel_case",
		reference: toCamelCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", false, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toDate/toDate.ts
/* @__NO_SIDE_EFFECTS__ */
function toDate(message$1) {
	return {
		kind: "transformation",
		type: "to_date",
		reference: toDate,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = new Date(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "date", dataset, config$1, { received: "\"Invalid Date\"" });
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "date", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toKebabCase/toKebabCase.ts
/**
* Creates a to kebab case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse-url-value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2-name`).
*
* @returns A to kebab case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toKebabCase() {
	return {
		kind: "transformation",
		type: "to_kebab_case",
		reference: toKebabCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "-", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toLowerCase/toLowerCase.ts
/**
* Creates a to lower case transformation action.
*
* @returns A to lower case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toLowerCase() {
	return {
		kind: "transformation",
		type: "to_lower_case",
		reference: toLowerCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toLowerCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMaxValue/toMaxValue.ts
/**
* Creates a to max value transformation action.
*
* @param requirement The maximum value.
*
* @returns A to max value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMaxValue(requirement) {
	return {
		kind: "transformation",
		type: "to_max_value",
		reference: toMaxValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value > this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMinValue/toMinValue.ts
/**
* Creates a to min value transformation action.
*
* @param requirement The minimum value.
*
* @returns A to min value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMinValue(requirement) {
	return {
		kind: "transformation",
		type: "to_min_value",
		reference: toMinValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value < this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toNumber/toNumber.ts
/* @__NO_SIDE_EFFECTS__ */
function toNumber(message$1) {
	return {
		kind: "transformation",
		type: "to_number",
		reference: toNumber,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = Number(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "number", dataset, config$1);
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "number", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toPascalCase/toPascalCase.ts
/**
* Creates a to pascal case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `ParseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `Item2Name`).
*
* @returns A to pascal case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toPascalCase() {
	return {
		kind: "transformation",
		type: "to_pascal_case",
		reference: toPascalCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", true, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toSnakeCase/toSnakeCase.ts
/**
* Creates a to snake case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse_url_value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2_name`).
*
* @returns A to snake case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toSnakeCase() {
	return {
		kind: "transformation",
		type: "to_snake_case",
		reference: toSnakeCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "_", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toString/toString.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_toString(message$1) {
	return {
		kind: "transformation",
		type: "to_string",
		reference: dist_toString,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = String(dataset.value);
			} catch {
				_addIssue(this, "string", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toUpperCase/toUpperCase.ts
/**
* Creates a to upper case transformation action.
*
* @returns A to upper case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toUpperCase() {
	return {
		kind: "transformation",
		type: "to_upper_case",
		reference: toUpperCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toUpperCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transform.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transformAsync.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transformAsync(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transformAsync,
		async: true,
		operation,
		async "~run"(dataset) {
			dataset.value = await this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trim/trim.ts
/**
* Creates a trim transformation action.
*
* @returns A trim action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trim() {
	return {
		kind: "transformation",
		type: "trim",
		reference: trim,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trim();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimEnd/trimEnd.ts
/**
* Creates a trim end transformation action.
*
* @returns A trim end action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimEnd() {
	return {
		kind: "transformation",
		type: "trim_end",
		reference: trimEnd,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimEnd();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimmed/trimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function trimmed(message$1) {
	return {
		kind: "validation",
		type: "trimmed",
		reference: trimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value !== dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimStart/trimStart.ts
/**
* Creates a trim start transformation action.
*
* @returns A trim start action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimStart() {
	return {
		kind: "transformation",
		type: "trim_start",
		reference: trimStart,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimStart();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ulid/ulid.ts
/* @__NO_SIDE_EFFECTS__ */
function ulid(message$1) {
	return {
		kind: "validation",
		type: "ulid",
		reference: ulid,
		async: false,
		expects: null,
		requirement: ULID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ULID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/url/url.ts
/* @__NO_SIDE_EFFECTS__ */
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/uuid/uuid.ts
/* @__NO_SIDE_EFFECTS__ */
function uuid(message$1) {
	return {
		kind: "validation",
		type: "uuid",
		reference: uuid,
		async: false,
		expects: null,
		requirement: UUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "UUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/value/value.ts
/* @__NO_SIDE_EFFECTS__ */
function value(requirement, message$1) {
	return {
		kind: "validation",
		type: "value",
		reference: value,
		async: false,
		expects: requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !/* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/values/values.ts
/* @__NO_SIDE_EFFECTS__ */
function values(requirement, message$1) {
	return {
		kind: "validation",
		type: "values",
		reference: values,
		async: false,
		expects: `${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/words/words.ts
/* @__NO_SIDE_EFFECTS__ */
function words(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "words",
		reference: words,
		async: false,
		expects: `${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count !== this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/const.ts
const ABORT_EARLY_CONFIG = { abortEarly: true };

//#endregion
//#region src/methods/assert/assert.ts
/**
* Checks if the input matches the schema. As this is an assertion function, it
* can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*/
function assert(schema, input) {
	const issues = schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
	if (issues) throw new ValiError(issues);
}

//#endregion
//#region src/methods/cache/_LruCache.ts
/**
* Efficient LRU cache using Map iteration order.
*/
var _LruCache = class {
	constructor(config$1) {
		this.refCount = 0;
		this.maxSize = config$1?.maxSize ?? 1e3;
		this.maxAge = config$1?.maxAge ?? Infinity;
		this.hasMaxAge = isFinite(this.maxAge);
	}
	/**
	* Stringifies an unknown input to a cache key component.
	*
	* @param input The unknown input.
	*
	* @returns A cache key component.
	*/
	stringify(input) {
		const type = typeof input;
		if (type === "string") return JSON.stringify(input);
		if (type === "number" || type === "boolean") return `${input}`;
		if (type === "bigint") return `${input}n`;
		if (type === "object" || type === "function") {
			if (input) {
				this.refIds ?? (this.refIds = /* @__PURE__ */ new WeakMap());
				let id = this.refIds.get(input);
				if (!id) {
					id = ++this.refCount;
					this.refIds.set(input, id);
				}
				return `#${id}`;
			}
			return "null";
		}
		return type;
	}
	/**
	* Creates a cache key from input and config.
	*
	* @param input The input value.
	* @param config The parse configuration.
	*
	* @returns The cache key.
	*/
	key(input, config$1 = {}) {
		return `${this.stringify(input)}|${this.stringify(config$1.lang)}|${this.stringify(config$1.message)}|${this.stringify(config$1.abortEarly)}|${this.stringify(config$1.abortPipeEarly)}`;
	}
	/**
	* Gets a value from the cache by key.
	*
	* @param key The cache key.
	*
	* @returns The cached value.
	*/
	get(key) {
		if (!this.store) return void 0;
		const entry = this.store.get(key);
		if (!entry) return void 0;
		if (this.hasMaxAge && Date.now() - entry[1] > this.maxAge) {
			this.store.delete(key);
			return;
		}
		this.store.delete(key);
		this.store.set(key, entry);
		return entry[0];
	}
	/**
	* Sets a value in the cache by key.
	*
	* @param key The cache key.
	* @param value The cached value.
	*/
	set(key, value$1) {
		this.store ?? (this.store = /* @__PURE__ */ new Map());
		this.store.delete(key);
		const timestamp = this.hasMaxAge ? Date.now() : 0;
		this.store.set(key, [value$1, timestamp]);
		if (this.store.size > this.maxSize) this.store.delete(this.store.keys().next().value);
	}
	/**
	* Clears all entries from the cache.
	*/
	clear() {
		this.store?.clear();
	}
};

//#endregion
//#region src/methods/cache/cache.ts
/* @__NO_SIDE_EFFECTS__ */
function cache(schema, config$1) {
	return _standardSchema({
		...schema,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		"~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			let outputDataset = this.cache.get(key);
			if (!outputDataset) this.cache.set(key, outputDataset = schema["~run"](dataset, runConfig));
			return /* @__PURE__ */ _cloneDataset(outputDataset);
		}
	});
}

//#endregion
//#region src/methods/cache/cacheAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function cacheAsync(schema, config$1) {
	let activeRuns;
	return _standardSchema({
		...schema,
		async: true,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		async "~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			const cached = this.cache.get(key);
			if (cached) return /* @__PURE__ */ _cloneDataset(cached);
			let promise$1 = activeRuns?.get(key);
			if (!promise$1) {
				activeRuns ?? (activeRuns = /* @__PURE__ */ new Map());
				promise$1 = Promise.resolve(schema["~run"](dataset, runConfig));
				activeRuns.set(key, promise$1);
			}
			try {
				const outputDataset = await promise$1;
				this.cache.set(key, outputDataset);
				return /* @__PURE__ */ _cloneDataset(outputDataset);
			} finally {
				activeRuns?.delete(key);
			}
		}
	});
}

//#endregion
//#region src/methods/config/config.ts
/**
* Changes the local configuration of a schema.
*
* @param schema The schema to configure.
* @param config The parse configuration.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function config(schema, config$1) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config_) {
			return schema["~run"](dataset, {
				...config_,
				...config$1
			});
		}
	});
}

//#endregion
//#region src/methods/getFallback/getFallback.ts
/**
* Returns the fallback value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The output dataset if available.
* @param config The config if available.
*
* @returns The fallback value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}

//#endregion
//#region src/methods/fallback/fallback.ts
/**
* Returns a fallback value as output if the input does not match the schema.
*
* @param schema The schema to catch.
* @param fallback The fallback value.
*
* @returns The passed schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/fallback/fallbackAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function fallbackAsync(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		async: true,
		async "~run"(dataset, config$1) {
			const outputDataset = await schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: await /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/flatten/flatten.ts
/* @__NO_SIDE_EFFECTS__ */
function flatten(issues) {
	const flatErrors = {};
	for (const issue of issues) if (issue.path) {
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath !== null) {
			if (!flatErrors.nested) flatErrors.nested = {};
			if (Object.prototype.hasOwnProperty.call(flatErrors.nested, dotPath)) flatErrors.nested[dotPath].push(issue.message);
			else flatErrors.nested[dotPath] = [issue.message];
		} else if (flatErrors.other) flatErrors.other.push(issue.message);
		else flatErrors.other = [issue.message];
	} else if (flatErrors.root) flatErrors.root.push(issue.message);
	else flatErrors.root = [issue.message];
	return flatErrors;
}

//#endregion
//#region src/methods/forward/forward.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forward(action, path) {
	return {
		...action,
		"~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/forward/forwardAsync.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forwardAsync(action, path) {
	return {
		...action,
		async: true,
		async "~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = await action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/getDefault/getDefault.ts
/**
* Returns the default value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The input dataset if available.
* @param config The config if available.
*
* @returns The default value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}

//#endregion
//#region src/methods/getDefaults/getDefaults.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefaults(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getDefaults(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getDefaults);
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDefaults/getDefaultsAsync.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getDefaultsAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getDefaultsAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getDefaultsAsync));
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDescription/getDescription.ts
/**
* Returns the description of the schema.
*
* If multiple descriptions are defined, the last one of the highest level is
* returned. If no description is defined, `undefined` is returned.
*
* @param schema The schema to get the description from.
*
* @returns The description, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getDescription(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "description");
}

//#endregion
//#region src/methods/getExamples/getExamples.ts
/**
* Returns the examples of a schema.
*
* If multiple examples are defined, it concatenates them using depth-first
* search. If no examples are defined, an empty array is returned.
*
* @param schema The schema to get the examples from.
*
* @returns The examples, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getExamples(schema) {
	const examples$1 = [];
	function depthFirstCollect(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstCollect(item);
			else if (item.kind === "metadata" && item.type === "examples") for (const example of item.examples) examples$1.push(example);
		}
	}
	depthFirstCollect(schema);
	return examples$1;
}

//#endregion
//#region src/methods/getFallbacks/getFallbacks.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallbacks(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getFallbacks(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getFallbacks);
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getFallbacks/getFallbacksAsync.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getFallbacksAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getFallbacksAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getFallbacksAsync));
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getMetadata/getMetadata.ts
/**
* Returns the metadata of a schema.
*
* If multiple metadata are defined, it shallowly merges them using depth-first
* search. If no metadata is defined, an empty object is returned.
*
* @param schema Schema to get the metadata from.
*
* @returns The metadata, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getMetadata(schema) {
	const result = {};
	function depthFirstMerge(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstMerge(item);
			else if (item.kind === "metadata" && item.type === "metadata") Object.assign(result, item.metadata);
		}
	}
	depthFirstMerge(schema);
	return result;
}

//#endregion
//#region src/methods/getTitle/getTitle.ts
/**
* Returns the title of the schema.
*
* If multiple titles are defined, the last one of the highest level is
* returned. If no title is defined, `undefined` is returned.
*
* @param schema The schema to get the title from.
*
* @returns The title, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getTitle(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "title");
}

//#endregion
//#region src/methods/is/is.ts
/**
* Checks if the input matches the schema. By using a type predicate, this
* function can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*
* @returns Whether the input matches the schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}

//#endregion
//#region src/schemas/any/any.ts
/**
* Creates an any schema.
*
* Hint: This schema function exists only for completeness and is not
* recommended in practice. Instead, `unknown` should be used to accept
* unknown data.
*
* @returns An any schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function any() {
	return _standardSchema({
		kind: "schema",
		type: "any",
		reference: any,
		expects: "any",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/array.ts
/* @__NO_SIDE_EFFECTS__ */
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/arrayAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function arrayAsync(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: arrayAsync,
		expects: "Array",
		async: true,
		item,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(input.map((value$1) => this.item["~run"]({ value: value$1 }, config$1)));
				for (let key = 0; key < itemDatasets.length; key++) {
					const itemDataset = itemDatasets[key];
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: input[key]
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/bigint/bigint.ts
/* @__NO_SIDE_EFFECTS__ */
function bigint(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "bigint",
		reference: bigint,
		expects: "bigint",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "bigint") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/blob/blob.ts
/* @__NO_SIDE_EFFECTS__ */
function blob(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "blob",
		reference: blob,
		expects: "Blob",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Blob) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/boolean/boolean.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: dist_boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/custom.ts
/* @__NO_SIDE_EFFECTS__ */
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/customAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function customAsync(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: customAsync,
		expects: "unknown",
		async: true,
		check: check$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (await this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/date/date.ts
/* @__NO_SIDE_EFFECTS__ */
function date(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "date",
		reference: date,
		expects: "Date",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Date) if (!isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1, { received: "\"Invalid Date\"" });
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/enum/enum.ts
/* @__NO_SIDE_EFFECTS__ */
function enum_(enum__, message$1) {
	const options = [];
	for (const key in enum__) if (`${+key}` !== key || typeof enum__[key] !== "string" || !Object.is(enum__[enum__[key]], +key)) options.push(enum__[key]);
	return _standardSchema({
		kind: "schema",
		type: "enum",
		reference: enum_,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		enum: enum__,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptional,
		expects: wrapped.expects,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptionalAsync,
		expects: wrapped.expects,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/file/file.ts
/* @__NO_SIDE_EFFECTS__ */
function file(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "file",
		reference: file,
		expects: "File",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof File) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/function/function.ts
/* @__NO_SIDE_EFFECTS__ */
function function_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "function",
		reference: function_,
		expects: "Function",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "function") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/instance/instance.ts
/* @__NO_SIDE_EFFECTS__ */
function instance(class_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "instance",
		reference: instance,
		expects: class_.name,
		async: false,
		class: class_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof this.class) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/utils/_merge/_merge.ts
/**
* Merges two values into one single output.
*
* @param value1 First value.
* @param value2 Second value.
*
* @returns The merge dataset.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _merge(value1, value2) {
	if (typeof value1 === typeof value2) {
		if (/* @__PURE__ */ _isSameValueZero(value1, value2) || value1 instanceof Date && value2 instanceof Date && /* @__PURE__ */ _isSameValueZero(+value1, +value2)) return { value: value1 };
		if (value1 && value2 && value1.constructor === Object && value2.constructor === Object) {
			const nextValue = {
				...value1,
				...value2
			};
			for (const key in value2) if (Object.prototype.hasOwnProperty.call(value1, key) && Object.prototype.hasOwnProperty.call(value2, key)) {
				const dataset = /* @__PURE__ */ _merge(value1[key], value2[key]);
				if (dataset.issue) return dataset;
				nextValue[key] = dataset.value;
			}
			return { value: nextValue };
		}
		if (Array.isArray(value1) && Array.isArray(value2)) {
			if (value1.length === value2.length) {
				const nextValue = [...value1];
				for (let index = 0; index < value1.length; index++) {
					const dataset = /* @__PURE__ */ _merge(value1[index], value2[index]);
					if (dataset.issue) return dataset;
					nextValue[index] = dataset.value;
				}
				return { value: nextValue };
			}
		}
	}
	return { issue: true };
}

//#endregion
//#region src/schemas/intersect/intersect.ts
/* @__NO_SIDE_EFFECTS__ */
function intersect(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersect,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				for (const schema of this.options) {
					const optionDataset = schema["~run"]({ value: input }, config$1);
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/intersectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function intersectAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersectAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				const optionDatasets = await Promise.all(this.options.map((schema) => schema["~run"]({ value: input }, config$1)));
				for (const optionDataset of optionDatasets) {
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazy.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazyAsync.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazyAsync(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazyAsync,
		expects: "unknown",
		async: true,
		getter,
		async "~run"(dataset, config$1) {
			return (await this.getter(dataset.value))["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/literal/literal.ts
/* @__NO_SIDE_EFFECTS__ */
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: /* @__PURE__ */ _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObject.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/map.ts
/* @__NO_SIDE_EFFECTS__ */
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/mapAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function mapAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: mapAsync,
		expects: "Map",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				const datasets = await Promise.all([...input].map(([inputKey, inputValue]) => Promise.all([
					inputKey,
					inputValue,
					this.key["~run"]({ value: inputKey }, config$1),
					this.value["~run"]({ value: inputValue }, config$1)
				])));
				for (const [inputKey, inputValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nan/nan.ts
/* @__NO_SIDE_EFFECTS__ */
function nan(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "nan",
		reference: nan,
		expects: "NaN",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (Number.isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/never/never.ts
/* @__NO_SIDE_EFFECTS__ */
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullable(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullable,
		expects: "!null",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullableAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullableAsync,
		expects: "!null",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullish(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullish,
		expects: "(!null & !undefined)",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullishAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullishAsync,
		expects: "(!null & !undefined)",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptional(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptional,
		expects: "!undefined",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptionalAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptionalAsync,
		expects: "!undefined",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/null/null.ts
/* @__NO_SIDE_EFFECTS__ */
function null_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "null",
		reference: null_,
		expects: "null",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === null) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullableAsync,
		expects: `(${wrapped.expects} | null)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullishAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullishAsync,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/number/number.ts
/* @__NO_SIDE_EFFECTS__ */
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/object.ts
/* @__NO_SIDE_EFFECTS__ */
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/objectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: objectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRestAsync(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRestAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				})), Promise.all(Object.entries(input).filter(([key]) => /* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)).map(async ([key, value$1]) => [
					key,
					value$1,
					await this.rest["~run"]({ value: value$1 }, config$1)
				]))]);
				for (const [key, value$1, valueSchema, valueDataset] of normalDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, valueDataset] of restDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/optional/optional.ts
/* @__NO_SIDE_EFFECTS__ */
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/optional/optionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function optionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optionalAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/picklist/picklist.ts
/* @__NO_SIDE_EFFECTS__ */
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/promise/promise.ts
/* @__NO_SIDE_EFFECTS__ */
function promise(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "promise",
		reference: promise,
		expects: "Promise",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Promise) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/record.ts
/* @__NO_SIDE_EFFECTS__ */
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/recordAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function recordAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: recordAsync,
		expects: "Object",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const datasets = await Promise.all(Object.entries(input).filter(([key$1]) => /* @__PURE__ */ _isValidObjectKey(input, key$1)).map(([entryKey, entryValue]) => Promise.all([
					entryKey,
					entryValue,
					this.key["~run"]({ value: entryKey }, config$1),
					this.value["~run"]({ value: entryValue }, config$1)
				])));
				for (const [entryKey, entryValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/set.ts
/* @__NO_SIDE_EFFECTS__ */
function set(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: set,
		expects: "Set",
		async: false,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				for (const inputValue of input) {
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/setAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function setAsync(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: setAsync,
		expects: "Set",
		async: true,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				const valueDatasets = await Promise.all([...input].map(async (inputValue) => [inputValue, await this.value["~run"]({ value: inputValue }, config$1)]));
				for (const [inputValue, valueDataset] of valueDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObject.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/string/string.ts
/* @__NO_SIDE_EFFECTS__ */
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/symbol/symbol.ts
/* @__NO_SIDE_EFFECTS__ */
function symbol(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "symbol",
		reference: symbol,
		expects: "symbol",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "symbol") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tuple.ts
/* @__NO_SIDE_EFFECTS__ */
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRest(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRest,
		expects: "Array",
		async: false,
		items,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.rest["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRestAsync(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRestAsync,
		expects: "Array",
		async: true,
		items,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				})), Promise.all(input.slice(this.items.length).map(async (value$1, key) => {
					return [
						key + this.items.length,
						value$1,
						await this.rest["~run"]({ value: value$1 }, config$1)
					];
				}))]);
				for (const [key, value$1, itemDataset] of normalDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, itemDataset] of restDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefined/undefined.ts
/* @__NO_SIDE_EFFECTS__ */
function undefined_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "undefined",
		reference: undefined_,
		expects: "undefined",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedable.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedable,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedableAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/union/utils/_subIssues/_subIssues.ts
/**
* Returns the sub issues of the provided datasets for the union issue.
*
* @param datasets The datasets.
*
* @returns The sub issues.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}

//#endregion
//#region src/schemas/union/union.ts
/* @__NO_SIDE_EFFECTS__ */
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/union/unionAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function unionAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: unionAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = await schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/unknown/unknown.ts
/**
* Creates a unknown schema.
*
* @returns A unknown schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variant.ts
/* @__NO_SIDE_EFFECTS__ */
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variantAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function variantAsync(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variantAsync,
		expects: "Object",
		async: true,
		key,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = async (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") await parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? (await discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG)).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = await schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				await parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/void/void.ts
/* @__NO_SIDE_EFFECTS__ */
function void_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "void",
		reference: void_,
		expects: "void",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/keyof/keyof.ts
/* @__NO_SIDE_EFFECTS__ */
function keyof(schema, message$1) {
	return /* @__PURE__ */ picklist(Object.keys(schema.entries), message$1);
}

//#endregion
//#region src/methods/message/message.ts
/**
* Changes the local message configuration of a schema.
*
* @param schema The schema to configure.
* @param message_ The error message.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function message(schema, message_) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config$1) {
			return schema["~run"](dataset, {
				...config$1,
				message: message_
			});
		}
	});
}

//#endregion
//#region src/methods/omit/omit.ts
/**
* Creates a modified copy of an object schema that does not contain the
* selected entries.
*
* @param schema The schema to omit from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function omit(schema, keys) {
	const entries$1 = { ...schema.entries };
	for (const key of keys) delete entries$1[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/parse/parse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parse/parseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
async function parseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parser/parser.ts
/* @__NO_SIDE_EFFECTS__ */
function parser(schema, config$1) {
	const func = (input) => parse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/parser/parserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function parserAsync(schema, config$1) {
	const func = (input) => parseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/partial/partial.ts
/* @__NO_SIDE_EFFECTS__ */
function partial(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optional(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/partial/partialAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialAsync(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optionalAsync(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pick/pick.ts
/**
* Creates a modified copy of an object schema that contains only the selected
* entries.
*
* @param schema The schema to pick from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function pick(schema, keys) {
	const entries$1 = {};
	for (const key of keys) entries$1[key] = schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pipe/pipe.ts
/* @__NO_SIDE_EFFECTS__ */
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/pipe/pipeAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function pipeAsync(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		async: true,
		async "~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = await item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/required/required.ts
/* @__NO_SIDE_EFFECTS__ */
function required(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptional(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/required/requiredAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function requiredAsync(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptionalAsync(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/safeParse/safeParse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParse/safeParseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
async function safeParseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParser/safeParser.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParser(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/safeParser/safeParserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParserAsync(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/summarize/summarize.ts
/**
* Summarize the error messages of issues in a pretty-printable multi-line string.
*
* @param issues The list of issues.
*
* @returns A summary of the issues.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function summarize(issues) {
	let summary = "";
	for (const issue of issues) {
		if (summary) summary += "\n";
		summary += `× ${issue.message}`;
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath) summary += `\n  → at ${dotPath}`;
	}
	return summary;
}

//#endregion
//#region src/methods/unwrap/unwrap.ts
/**
* Unwraps the wrapped schema.
*
* @param schema The schema to be unwrapped.
*
* @returns The unwrapped schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unwrap(schema) {
	return schema.wrapped;
}

//#endregion

;// CONCATENATED MODULE: ./build/config/schema.js


// Each schema's message says what is expected, and completes the sentence "KEY must be …".
const TEMPLATE = /\{\{/;
const BOOLEAN_WORDS = ['true', 'false', 'yes', 'no', 'on', 'off'];
const anyCase = (word) => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const template = pipe(string(), regex(TEMPLATE));
const scalar = (expected) => union([string(), number(), dist_boolean()], expected);
const schema_text = scalar('text');
/** Any key may be left empty. */
const key = (schema, description) => optional(pipe(nullable(schema), dist_description(description)));
const flag = union([
    dist_boolean(),
    pipe(string(), regex(new RegExp(`^(${BOOLEAN_WORDS.map(anyCase).join('|')})$|\\{\\{|\\$`), 'true or false')),
], 'true or false');
/**
 * Picks a schema by the value's shape, so that a mistake deep inside is reported there and not as "no form fits".
 * The JSON Schema generator asks without a value, and gets every form.
 */
function shapes(expected, forms) {
    return lazy((input) => {
        if (input === undefined)
            return union(Object.values(forms));
        const form = Array.isArray(input) ? forms.list : isRecord(input) ? forms.map : forms.scalar;
        if (form === template && !is(template, input))
            return never(expected);
        return form ?? never(expected);
    });
}
const section = (entries) => shapes('a map', { map: looseObject(entries) });
const mapOf = (value, expected) => shapes(expected, { map: record(string(), nullable(value)) });
const computedMapOf = (value) => shapes('a map of names to values', { map: record(string(), nullable(value)), scalar: template });
const oneOrMore = (item, expected) => shapes(expected, { list: array(item), scalar: schema_text });
const texts = oneOrMore(schema_text, 'a list of text');
const environment = computedMapOf(scalar('text, a number or a boolean'));
const command = scalar('a command');
const stepObject = strictObject({
    cmd: key(command, 'The command.'),
    command: key(command, 'Another spelling of cmd.'),
    function: key(schema_text, "A module's function: module.function."),
    args: key(texts, 'More arguments; each item of a list is one word.'),
    cwd: key(schema_text, "Where to run, relative to the target's directory."),
    env: key(environment, 'Extra environment for this step.'),
    condition: key(shapes('a step', { scalar: command, map: looseObject({}) }), 'Skips the step when it fails.'),
});
const step = shapes('a command, or a map with cmd or function', { scalar: command, map: stepObject });
const steps = shapes('a step or a list of steps', { scalar: command, map: stepObject, list: array(step) });
const ignoreEntry = shapes('an address pattern, or a map with resource and attributes', {
    scalar: schema_text,
    map: strictObject({ resource: schema_text, attributes: key(texts, 'Attribute paths such as tags.Commit.') }),
});
const ignoring = (description) => section({ ignore: key(oneOrMore(ignoreEntry, 'a list'), description) });
const TERRAFORM_KEYS = {
    tfVars: key(computedMapOf(unknown()), 'Input variables, of any Terraform type.'),
    tfVarsFiles: key(texts, "Variable files, relative to the target's directory."),
    backendConfig: key(computedMapOf(unknown()), 'Backend settings for init.'),
    backendConfigFile: key(texts, 'A file of backend settings for init.'),
    workspace: key(schema_text, 'The workspace; created if it is missing.'),
    autoApprove: key(flag, 'Skip the prompt of apply and destroy at a terminal.'),
    autoApproveApply: key(flag, 'Skip the prompt of apply at a terminal.'),
    autoApproveDestroy: key(flag, 'Skip the prompt of destroy at a terminal.'),
    terraformCommand: key(schema_text, 'The binary: terraform, tofu or a path.'),
    version: key(schema_text, 'A version or a Terraform-style constraint.'),
    cwd: key(schema_text, "Where the .tf files are, relative to the project's directory."),
    shorthandTerraformCommand: key(schema_text, 'Another word for terraform, such as tf.'),
    shorthandTerraformSubcommands: key(flag, 'Whether a bare plan means terraform plan. Default true.'),
    autoInit: key(flag, 'Run init when a step needs it. Default true.'),
    sharedState: key(flag, 'True turns the shared-state guard off.'),
};
const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'];
const OTHER_LOG_LEVELS = {
    off: 'silent',
    fatal: 'error',
    warning: 'warn',
    verbose: 'debug',
    trace: 'debug',
    silly: 'debug',
};
/** Whether a message of `level` is shown under the setting `config.logLevel`. */
function isLogged(level, setting = 'info') {
    const word = setting.toLowerCase();
    const chosen = LOG_LEVELS.find((each) => each === word) ?? OTHER_LOG_LEVELS[word] ?? 'info';
    return LOG_LEVELS.indexOf(level) <= LOG_LEVELS.indexOf(chosen);
}
const logLevel = key(schema_text, `One of ${LOG_LEVELS.join(', ')}.`);
const HOOK_SUBJECTS = [
    'Subproject',
    'Target',
    'Terraform',
    'TerraformInit',
    'TerraformPlan',
    'TerraformApply',
    'TerraformDestroy',
];
const HOOK_NAMES = [
    'beforeAll',
    'afterSuccess',
    'afterFailure',
    ...[
        'Action',
        'EachScript',
        'EachCommand',
        ...HOOK_SUBJECTS,
        ...HOOK_SUBJECTS.map((subject) => `Each${subject}`),
    ].flatMap((subject) => [`before${subject}`, `after${subject}`]),
];
const dependency = shapes('a target id, or a map with target and mocks', {
    scalar: schema_text,
    map: strictObject({
        target: key(schema_text, 'The id of the target, or of its subproject.'),
        mocks: key(computedMapOf(unknown()), 'Outputs to plan with while the real ones are unknown.'),
    }),
});
const awsSecret = shapes('a map with envName and secretName', {
    map: strictObject({
        envName: schema_text,
        secretName: schema_text,
        jsonKey: key(schema_text, 'Take this key of a JSON secret.'),
        versionStage: key(schema_text, 'Default AWSCURRENT.'),
        profile: key(schema_text, 'Default aws.profile.'),
        region: key(schema_text, 'Default aws.defaultRegion.'),
    }),
});
const actions = mapOf(steps, 'a map of names to steps');
const inheritable = {
    config: key(section({
        env: key(environment, "Environment for steps; beats the process's own."),
        logLevel,
        logging: key(section({ level: logLevel }), 'Another spelling of logLevel.'),
        onTargetNotFound: key(schema_text, 'warn makes an empty selection a warning.'),
        gitCommitIdEnvVar: key(schema_text, 'The variable that holds the commit; "" for none.'),
        command: key(schema_text, 'Another spelling of terraform.terraformCommand.'),
        infrastructureDirectory: key(schema_text, 'Another spelling of terraform.cwd.'),
        ...TERRAFORM_KEYS,
    }), 'General settings.'),
    terraform: key(section({ ...TERRAFORM_KEYS, env: key(environment, 'Extra environment for Terraform steps.') }), 'How Terraform is run.'),
    actions: key(actions, 'Named steps or lists of steps.'),
    scripts: key(actions, 'Another spelling of actions.'),
    hooks: key(shapes('a map of hook names to steps', {
        map: objectWithRest(Object.fromEntries(HOOK_NAMES.map((name) => [name, nullish(steps)])), nullable(steps)),
    }), 'Steps that run around others.'),
    groups: key(mapOf(texts, 'a map of names to lists of targets'), 'Names for sets of targets.'),
    modules: key(mapOf(schema_text, 'a map of names to files'), 'JavaScript modules, relative to this file.'),
    plugins: key(texts, 'Packages or paths.'),
    dependsOn: key(shapes('a list or a map', { scalar: schema_text, list: array(schema_text), map: record(string(), nullable(dependency)) }), 'Targets that run first, and whose outputs are in deps.'),
    watch: key(texts, 'Globs of more files whose change selects the target.'),
    protect: key(texts, 'Address patterns that must not be deleted or replaced.'),
    secrets: key(texts, 'Names of environment variables and tfVars to redact.'),
    drift: key(ignoring('Outside changes that raise no alarm.'), 'The drift check.'),
    review: key(ignoring('Attributes that differ on every run.'), 'The apply gate.'),
    git: key(section({ env: key(environment, 'Variable names and the commands that give them.') }), 'The git plugin.'),
    aws: key(section({
        profile: key(schema_text, 'Becomes AWS_PROFILE.'),
        defaultRegion: key(schema_text, 'Becomes AWS_DEFAULT_REGION.'),
        secrets: key(shapes('a list', { list: array(awsSecret) }), 'Secrets Manager values to put in the environment.'),
    }), 'The aws-cli and aws-secrets plugins.'),
};
const targets = shapes('a map of target names, each followed by a colon', {
    map: record(string(), nullable(shapes('a map of overrides, or nothing', { map: looseObject(inheritable) }))),
});
const aliases = mapOf(unknown(), 'a map of names to values');
/** One terrascript.yml, after its aliases are expanded. */
const FILE_SCHEMA = section({
    name: key(schema_text, "Defaults to the directory's name."),
    subprojects: key(mapOf(schema_text, 'a map of keys to directories'), 'Directories that hold another terrascript.yml.'),
    targets: key(targets, 'Target names, each with overrides or nothing.'),
    target: key(targets, 'Another spelling of targets.'),
    aliases: key(aliases, 'Values for "@NAME" in this file.'),
    definitions: key(aliases, 'Values for $NAME in this file.'),
    ...inheritable,
});
/** The keys that each section knows, for spotting near misses. Sections not listed hold the user's own names. */
function knownKeys(schema) {
    if ('wrapped' in schema)
        return knownKeys(schema.wrapped);
    if ('getter' in schema)
        return knownKeys(schema.getter({}));
    return schema.type === 'loose_object' && 'entries' in schema ? schema.entries : undefined;
}
/** Reads a boolean setting; undefined where the text is none of the six words. */
function parseFlag(word) {
    const index = BOOLEAN_WORDS.indexOf(word.toLowerCase());
    return index < 0 ? undefined : index % 2 === 0;
}

;// CONCATENATED MODULE: ./build/config/spellings.js



const SPELLINGS = new Map([
    ['scripts', ['actions']],
    ['target', ['targets']],
    ['config.command', ['terraform', 'terraformCommand']],
    ['config.infrastructureDirectory', ['terraform', 'cwd']],
    ['config.logging.level', ['config', 'logLevel']],
    ...Object.keys(TERRAFORM_KEYS).map((key) => [`config.${key}`, ['terraform', key]]),
]);
/** The path at which a key is kept, whichever way it is spelled. */
const canonical = (path) => SPELLINGS.get(path.join('.')) ?? path;
/** The keys under `config` that are kept under `terraform`. */
const TERRAFORM_KEYS_IN_CONFIG = Object.keys(TERRAFORM_KEYS);
/** Every form of dependsOn as name → {target?, mocks?}, so that layers merge. */
function dependencies(node) {
    if (isNull(node))
        return node;
    const written = node.kind === 'map' ? entriesOf(node) : [];
    for (const item of node.kind === 'map' ? [] : itemsOf(node)) {
        if (item.kind === 'scalar')
            written.push([item.text, { ...EMPTY, at: item.at, keyAt: item.at }]);
    }
    const entries = written.map(([name, entry]) => {
        if (entry.kind !== 'scalar' || (isNull(entry) && !isBlank(entry)))
            return [name, entry];
        const fields = new Map(isBlank(entry) ? [] : [['target', entry]]);
        return [name, { kind: 'map', entries: fields, at: entry.at, keyAt: entry.keyAt }];
    });
    // Lists replace what is inherited.
    const override = node.override ?? node.kind !== 'map';
    return { kind: 'map', entries: new Map(entries), at: node.at, keyAt: node.keyAt, override };
}
/** Moves each key of a file, and of its targets, to its one spelling. Where both are given, that spelling wins. */
function respell(layer) {
    let result = layer;
    for (const [spelling, path] of SPELLINGS) {
        const from = spelling.split('.');
        const moved = getIn(layer, from);
        if (!moved)
            continue;
        const present = getIn(result, path);
        const both = present && !isBlank(present) ? (inherit(moved, present, path) ?? present) : moved;
        result = setIn(setIn(result, from, undefined), path, { ...both, underConfig: !present && path[0] === 'terraform' });
    }
    const dependsOn = child(result, 'dependsOn');
    if (dependsOn)
        result = setIn(result, ['dependsOn'], dependencies(dependsOn));
    const targets = child(result, 'targets');
    if (targets) {
        const respelled = mapChildren(targets, (overrides) => (overrides.kind === 'map' ? respell(overrides) : overrides));
        result = setIn(result, ['targets'], respelled);
    }
    return result;
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./build/config/nearest.js

const fold = (name) => name.toLowerCase().replace(/[-_]/g, '');
const letters = (name) => [...name].sort().join('');
/** The candidates that look most like `name`, best first. */
function nearest(name, candidates, count) {
    return [...new Set(candidates)]
        .map((candidate) => ({ candidate, score: (0,mod/* distance */.Io)(fold(name), fold(candidate)) }))
        .sort((a, b) => a.score - b.score)
        .slice(0, count)
        .map(({ candidate }) => candidate);
}
/** The candidate that `name` is probably a slip of the fingers for. */
function nearMiss(name, candidates) {
    const typed = fold(name);
    return nearest(name, candidates, 3).find((candidate) => {
        const known = fold(candidate);
        const swapped = letters(typed) === letters(known);
        return (0,mod/* distance */.Io)(typed, known) <= (swapped || known.length > 8 ? 2 : known.length > 3 ? 1 : 0);
    });
}

;// CONCATENATED MODULE: ./build/config/subcommands.js
const TAKES_VARIABLES = ['plan', 'apply', 'destroy', 'refresh', 'import', 'console', 'test', 'query'];
const ALSO_NEEDS_INIT = ['validate', 'output', 'show', 'state', 'workspace', 'env', 'taint', 'untaint', 'graph'];
const NEEDS_INIT = new Set([...TAKES_VARIABLES, ...ALSO_NEEDS_INIT, 'providers', 'modules', 'force-unlock']);
const ALL = new Set([...NEEDS_INIT, 'init', 'fmt', 'get', 'login', 'logout', 'metadata', 'version']);
const isSubcommand = (word) => ALL.has(word);
/** `test` and `env` are also everyday programs, so Terraform's need the word `terraform`. */
const isBareSubcommand = (word) => ALL.has(word) && word !== 'test' && word !== 'env';
const takesVariables = (subcommand) => TAKES_VARIABLES.includes(subcommand);
const needsInit = (subcommand) => NEEDS_INIT.has(subcommand);
const isApply = (subcommand) => subcommand === 'apply' || subcommand === 'destroy';
/** Whether a word names a Terraform or OpenTofu binary, by any path. */
const isBinaryName = (word) => /(^|[\\/])(terraform|tofu)(-bin)?(\.exe)?$/.test(word);
/** `force-unlock` → `ForceUnlock`, as in hook names. */
const hookSubject = (subcommand) => subcommand.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const switchesWorkspace = (subcommand, args) => (subcommand === 'workspace' || subcommand === 'env') && (args[0] === 'select' || args[0] === 'new');
/** Under TF_WORKSPACE, init fails while that workspace is missing, and `workspace` refuses to switch or delete. */
const usesWorkspace = (subcommand, args) => subcommand !== 'init' &&
    !switchesWorkspace(subcommand, args) &&
    !(subcommand === 'workspace' && args[0] === 'delete');

;// CONCATENATED MODULE: ./build/config/validate.js






const FILE_KEYS = knownKeys(FILE_SCHEMA) ?? {};
const STEP_KEYS = ['cmd', 'command', 'function', 'args', 'cwd', 'env', 'condition'];
const ENTRY_KEYS = ['resource', 'attributes', 'target', 'mocks', 'envName', 'secretName', 'jsonKey', 'versionStage'];
const LEVELS = [...LOG_LEVELS, ...Object.keys(OTHER_LOG_LEVELS)];
const CHOICES = [
    ['config.logLevel', LEVELS],
    ['config.logging.level', LEVELS],
    ['config.onTargetNotFound', ['error', 'warn']],
];
function describe(node) {
    if (!node || isNull(node))
        return 'nothing';
    return node.kind === 'scalar' ? JSON.stringify(node.text.slice(0, 60)) : `a ${node.kind}`;
}
const pathText = (path) => path.join('.').replace(/\.(\d+)(?=\.|$)/g, '[$1]');
/** The value as the schema sees it, which is JSON: a big integer is just a number. */
function toChecked(node) {
    if (node.kind === 'scalar')
        return typeof node.value === 'bigint' ? Number(node.value) : node.value;
    if (node.kind === 'list')
        return node.items.map(toChecked);
    return Object.fromEntries(entriesOf(node).map(([key, value]) => [key, toChecked(value)]));
}
function schemaProblem(file, issue) {
    const path = (issue.path ?? []).map((item) => String(item.key));
    const node = getIn(file, path);
    const [parent, key = ''] = [path.slice(0, -1), path.at(-1)];
    if (issue.type === 'strict_object') {
        if (!node)
            return (0,core_problems/* error */.z3)(`${pathText(parent)} lacks "${key}"`, getIn(file, parent)?.at, `Add ${key}: to it.`);
        const meant = nearMiss(key, [...STEP_KEYS, ...ENTRY_KEYS]);
        const fix = meant ? `Did you mean "${meant}"?` : 'Remove it. A command that holds ": " needs quotes around it.';
        return (0,core_problems/* error */.z3)(`${pathText(parent)} does not take the key "${key}"`, node.keyAt, fix);
    }
    const at = node?.kind === 'scalar' && !isNull(node) ? node.at : (node?.keyAt ?? node?.at);
    const fix = issue.message === 'true or false' ? 'Write true, false, yes, no, on or off.' : `Write ${issue.message}.`;
    return (0,core_problems/* error */.z3)(`${pathText(path)} must be ${issue.message}, not ${describe(node)}`, at, fix);
}
function* nearMisses(node, known, isLayer) {
    for (const [key, value] of entriesOf(node)) {
        const schema = Object.hasOwn(known, key) ? known[key] : undefined;
        const inner = schema && knownKeys(schema);
        if (inner)
            yield* nearMisses(value, inner, false);
        if (schema)
            continue;
        // `version` is too ordinary a word to claim outside its section.
        const misplaced = isLayer && key !== 'version' && (key === 'env' || Object.hasOwn(TERRAFORM_KEYS, key));
        const meant = nearMiss(key, Object.keys(known));
        if (misplaced && (key !== 'env' || value.kind === 'map')) {
            const home = key === 'env' ? 'config' : 'terraform';
            yield (0,core_problems/* warning */.$e)(`"${key}" has no effect here`, value.keyAt, `Move it under "${home}:".`);
        }
        else if (meant && key !== 'project') {
            yield (0,core_problems/* warning */.$e)(`unknown key "${key}"`, value.keyAt, `Did you mean "${meant}"?`);
        }
    }
}
function* stepProblems(step) {
    if (step?.kind !== 'map')
        return;
    yield* stepProblems(child(step, 'condition'));
    const given = ['cmd', 'command', 'function'].filter((key) => child(step, key) && !isNull(child(step, key)));
    const alreadyReported = entriesOf(step).some(([key]) => !STEP_KEYS.includes(key));
    if (given.length === 1 || alreadyReported)
        return;
    yield (0,core_problems/* error */.z3)('a step needs exactly one of cmd and function', step.at, 'Write each step as its own list item.');
}
function* hookProblems(hooks, inTarget) {
    for (const [name, { keyAt }] of entriesOf(hooks)) {
        const subject = /^(?:before|after)(?:Each)?Terraform(\w+)$/.exec(name)?.[1];
        const known = HOOK_NAMES.includes(name) || isSubcommand(subject?.replace(/\B[A-Z]/g, '-$&').toLowerCase() ?? '');
        if (!known) {
            const meant = name === 'afterAll'
                ? 'afterSuccess'
                : (nearMiss(name, HOOK_NAMES) ?? nearMiss(name.replace(/^(before|after)/, '$1Terraform'), HOOK_NAMES));
            yield (0,core_problems/* warning */.$e)(`unknown hook "${name}" never runs`, keyAt, meant && `Did you mean "${meant}"?`);
        }
        else if (inTarget && /All|Success|Failure|Subproject/.test(name)) {
            yield (0,core_problems/* warning */.$e)(`${name} runs outside any target, so it has no effect here`, keyAt, "Move it to the file's hooks.");
        }
    }
}
function* layerProblems(layer, inTarget) {
    yield* nearMisses(layer, FILE_KEYS, true);
    for (const [path, words] of CHOICES) {
        const node = getIn(layer, path.split('.'));
        if (node?.kind === 'scalar' &&
            !isNull(node) &&
            !node.text.includes('{{') &&
            !words.includes(node.text.toLowerCase())) {
            yield (0,core_problems/* warning */.$e)(`${path} has no value "${node.text}"`, node.at, `Write one of ${words.slice(0, 5).join(', ')}.`);
        }
    }
    for (const [, members] of entriesOf(child(layer, 'groups'))) {
        for (const { text, at } of scalarsOf(members)) {
            if (text.includes('/')) {
                yield (0,core_problems/* error */.z3)('a group lists names of targets, not paths', at, `Write the subproject in the target path, as in network/GROUP.`);
            }
        }
    }
    yield* hookProblems(child(layer, 'hooks'), inTarget);
    for (const section of ['actions', 'scripts', 'hooks']) {
        for (const [, steps] of entriesOf(child(layer, section))) {
            for (const step of itemsOf(steps))
                yield* stepProblems(step);
        }
    }
    for (const key of inTarget ? ['subprojects', 'targets'] : []) {
        const node = child(layer, key);
        if (node)
            yield (0,core_problems/* error */.z3)(`a target cannot have ${key}`, node.keyAt, 'Move the key to the top of the file.');
    }
}
function* nameProblems(section, what) {
    for (const [name, { keyAt }] of entriesOf(section)) {
        if (/^$|^[!=\s]|\s$|^\.\.?$|[/,\p{Cc}]|\{\{/u.test(name)) {
            const fix = 'A name cannot hold "/", "," or a template, or start with "!" or "=".';
            yield (0,core_problems/* error */.z3)(`${JSON.stringify(name)} cannot be the name of a ${what}`, keyAt, fix);
        }
    }
}
/** Everything that is wrong in one file, seen alone. */
function validateFile(file) {
    const issues = safeParse(FILE_SCHEMA, toChecked(file)).issues ?? [];
    const problems = [
        ...issues.map((issue) => schemaProblem(file, issue)),
        ...layerProblems(file, false),
        ...nameProblems(child(file, 'subprojects'), 'subproject'),
    ];
    for (const targets of [child(file, 'targets'), child(file, 'target')]) {
        problems.push(...nameProblems(targets, 'target'));
        for (const [, overrides] of entriesOf(targets))
            problems.push(...layerProblems(overrides, true));
    }
    const singular = child(file, 'target');
    if (singular)
        problems.push((0,core_problems/* warning */.$e)('"target" is read as "targets"', singular.keyAt, 'Rename it to "targets".'));
    return problems;
}

;// CONCATENATED MODULE: ./build/config/load.js















const MAX_DEPTH = 32;
const MAX_TARGETS = 20_000;
const RC_FILE = '.terrascriptrc.js';
/** Runs `work`, and turns a user's mistake into listed problems so that loading goes on to find the others. */
async function attempt(loading, work) {
    try {
        return await work();
    }
    catch (thrown) {
        if (!(thrown instanceof core_problems/* UserError */.yo) || Math.max(loading.targets, loading.projects) > MAX_TARGETS)
            throw thrown;
        loading.problems.push(...thrown.problems);
        return undefined;
    }
}
async function readRcFile(directory, loading) {
    const file = external_node_path_.join(directory, RC_FILE);
    if (!external_node_fs_.existsSync(file))
        return EMPTY;
    const exported = await loadModule(file, file);
    const config = exported('config') ?? exported('default') ?? {};
    const layer = fromPlain({ config }, { at: { source: { file, text: '' }, start: 0, end: 0 }, literal: false });
    loading.problems.push(...validateFile(layer));
    return respell(layer);
}
async function compile(layer, heritage, file, loading) {
    const targets = entriesOf(child(layer, 'targets') ?? child(layer, 'target'));
    for (const [, overrides] of targets.filter(([, node]) => child(node, 'plugins'))) {
        await attempt(loading, () => loadPlugins(itemsOf(child(overrides, 'plugins')), file));
    }
    const listed = itemsOf(child(overlay(heritage.spec, layer), 'plugins'));
    let compiled = layer;
    for (const { name, at, plugin } of (await attempt(loading, () => loadPlugins(listed, file))) ?? []) {
        if (!plugin.compile)
            continue;
        try {
            const spec = { name: external_node_path_.basename(external_node_path_.dirname(file)), ...toPlain(compiled) };
            const returned = await plugin.compile(spec);
            compiled = fromPlain(isRecord(returned) ? returned : spec, { at, literal: false }, compiled);
        }
        catch (thrown) {
            loading.problems.push((0,core_problems/* error */.z3)(`the plugin "${name}" failed on ${(0,core_problems/* displayPath */.Gt)(file)}: ${(0,core_problems/* messageOf */.bD)(thrown)}`, at));
        }
    }
    return compiled;
}
async function readLayer(file, bytes, heritage, loading) {
    const syntax = [];
    const parsed = expandAliases(parseYaml(decode(file, bytes), syntax), syntax);
    const layer = await compile(parsed, heritage, file, loading);
    // What the parser made of a broken line is no second mistake.
    const lineOf = ({ at }) => (at ? (0,core_problems/* position */.G1)(at).line : 0);
    const broken = new Set(syntax.map(lineOf));
    const found = [...syntax, ...validateFile(layer).filter((problem) => !broken.size || !broken.has(lineOf(problem)))];
    loading.problems.push(...found.sort((a, b) => (a.at?.start ?? 0) - (b.at?.start ?? 0)));
    return respell(layer);
}
const without = (map, ...keys) => ({
    ...map,
    entries: new Map(entriesOf(map).filter(([key]) => !keys.includes(key))),
});
/** A target tagged `!override` takes nothing from the same-named targets above it. */
const withOverrides = (spec, layers) => layers
    .slice(Math.max(0, layers.findLastIndex((layer) => layer?.override)))
    .reduce(overlay, spec);
async function loadTree(directory, key, heritage, loading, at) {
    const { parent } = heritage;
    const above = parent ? lineage(parent) : [];
    if (above.length > MAX_DEPTH)
        (0,core_problems/* fail */.fJ)(`subprojects are nested more than ${MAX_DEPTH} levels deep`, at);
    if (++loading.projects > MAX_TARGETS)
        (0,core_problems/* fail */.fJ)(`the tree has more than ${MAX_TARGETS} subprojects`, at);
    if (above.some((project) => project.directory === directory)) {
        (0,core_problems/* fail */.fJ)(`the subproject "${key}" leads back to ${(0,core_problems/* displayPath */.Gt)(directory)}, which contains it`, at, 'Remove it.');
    }
    const found = findConfig(directory, loading.read);
    if (!found) {
        const fix = external_node_fs_.existsSync(directory) ? 'Add the file.' : 'That directory does not exist; check the path.';
        return (0,core_problems/* fail */.fJ)(`the subproject "${key}" has no terrascript.yml in ${(0,core_problems/* displayPath */.Gt)(directory)}`, at, fix);
    }
    const layer = await readLayer(found.file, found.bytes, heritage, loading);
    const inherited = overlay(heritage.spec, without(layer, 'name', 'subprojects', 'targets'));
    const named = child(layer, 'name');
    const name = named?.kind === 'scalar' && named.value !== null ? named.text : external_node_path_.basename(directory);
    const entries = new Map(inherited.entries).set('name', fromPlain(name, { at: named?.at, literal: false }));
    for (const own of ['subprojects', 'targets'])
        entries.set(own, child(layer, own) ?? EMPTY);
    const subprojects = [];
    const targets = [];
    const spec = { ...inherited, entries };
    const id = parent ? joinId(parent.id, key) : '';
    const { warnings } = loading;
    const project = { id, key, name, file: found.file, directory, parent, subprojects, targets, spec, warnings };
    const overrides = [...heritage.overrides, child(layer, 'targets')];
    for (const [targetName, { keyAt }] of entriesOf(child(layer, 'targets'))) {
        if (++loading.targets > MAX_TARGETS)
            (0,core_problems/* fail */.fJ)(`the tree has more than ${MAX_TARGETS} targets`, keyAt);
        let merged;
        targets.push({
            id: joinId(id, targetName),
            name: targetName,
            project,
            at: keyAt,
            // Most runs need few of the targets' settings.
            get spec() {
                return (merged ??= withOverrides(spec, overrides.map((file) => child(file, targetName))));
            },
        });
    }
    for (const [subKey, value] of entriesOf(child(layer, 'subprojects'))) {
        if (value.kind !== 'scalar')
            continue;
        const place = realDirectory(subprojectDirectory(directory, value.text || subKey));
        const below = { parent: project, spec: inherited, overrides };
        const loaded = await attempt(loading, () => loadTree(place, subKey, below, loading, value.text ? value.at : value.keyAt));
        if (loaded)
            subprojects.push(loaded);
    }
    return project;
}
/** As `loadProject`, with the config files coming from `read`: another commit's, for one. */
async function loadProjectFrom(directory, read) {
    const start = realDirectory(external_node_path_.resolve(directory));
    if (!findConfig(start, read)) {
        if (!external_node_fs_.existsSync(start))
            (0,core_problems/* fail */.fJ)(`the directory ${start} does not exist`);
        const above = [...upwards(start)].find((each) => findConfig(each, read));
        (0,core_problems/* fail */.fJ)(`there is no terrascript.yml in ${start}`, undefined, above
            ? `The nearest is in ${(0,core_problems/* displayPath */.Gt)(above)}. Start there.`
            : 'Start in the directory that holds it, or write one with: terrascript --init');
    }
    const loading = { read, problems: [], warnings: [], targets: 0, projects: 0 };
    const rootDirectory = findRoot(start, read);
    const spec = overlay(EMPTY, await attempt(loading, () => readRcFile(rootDirectory, loading)));
    const root = await attempt(loading, () => loadTree(rootDirectory, '', { spec, overrides: [] }, loading));
    const problems = (0,core_problems/* distinct */.dM)(loading.problems);
    if (!root || problems.some(({ severity }) => severity === 'error'))
        throw new core_problems/* UserError */.yo(problems);
    loading.warnings.push(...problems);
    return projectsIn(root).find((project) => project.directory === start) ?? root;
}
/**
 * Loads the whole tree that `directory` belongs to, and gives the project in `directory`.
 * Rejects with a `UserError` that lists every problem in the tree.
 */
const loadProject = (directory = '.') => loadProjectFrom(directory, readFromDisk);

;// CONCATENATED MODULE: ./build/core/shell-words.js
/** Any text as one word of a POSIX shell. */
const singleQuoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
/** Words as a person would type them at a POSIX shell. */
const quoteWords = (words) => words.map((word) => (/^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : singleQuoted(word))).join(' ');
/** The command that runs `words` for exactly one target, in backticks. */
const targetCommand = (id, words) => `\`${quoteWords(['terrascript', `=${id}`, ...words])}\``;

;// CONCATENATED MODULE: ./build/terraform/attributes.js

const isContainer = (value) => Array.isArray(value) || isRecord(value);
const inner = (value, key) => isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined;
const anyMark = (marks) => marks === true || (isContainer(marks) && Object.values(marks).some(anyMark));
function sameValue(a, b) {
    if (!isContainer(a) || !isContainer(b))
        return (a ?? null) === (b ?? null);
    const keys = Object.keys(a);
    return (Array.isArray(a) === Array.isArray(b) &&
        keys.length === Object.keys(b).length &&
        keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key])));
}
/** Keys in a fixed order, where every side that has a value is the same kind of container. */
function keysOf(sides) {
    const present = sides.filter((side) => side !== null && side !== undefined);
    if (present.every(Array.isArray))
        return [...Array(Math.max(0, ...present.map((list) => list.length))).keys()];
    return present.every(isRecord) ? [...new Set(present.flatMap(Object.keys))].sort() : [];
}
/** A sensitive value is one change as a whole: even its keys may be secret. */
function changedAttributes(change) {
    const found = [];
    function walk(path, sides) {
        const [before, after, unknown, ...marks] = sides;
        const whole = unknown === true || marks.includes(true);
        const keys = whole ? [] : keysOf([before, after, anyMark(unknown) ? unknown : null]);
        for (const key of keys) {
            walk([...path, key], sides.map((side) => inner(side, key)));
        }
        if (keys.length === 0 && (anyMark(unknown) || !sameValue(before, after))) {
            found.push({
                path,
                before: before ?? null,
                after: after ?? null,
                unknown: unknown === true,
                sensitive: marks.some(anyMark),
            });
        }
    }
    walk([], [change.before, change.after, change.after_unknown, change.before_sensitive, change.after_sensitive]);
    return found;
}
/** `tags.Name`, `ingress[0].port`. */
const attributeName = (path) => path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index === 0 ? key : `.${key}`)).join('');
/** Every scalar inside `value` that `marks` calls sensitive. */
function* markedValues(value, marks) {
    if (marks !== true && !isContainer(marks))
        return;
    if (!isContainer(value)) {
        if (marks === true)
            yield value;
        return;
    }
    for (const key of Object.keys(marks === true ? value : marks)) {
        yield* markedValues(inner(value, key), marks === true || marks[key]);
    }
}
/** Whether one path is the other, or lies inside it. */
const overlap = (a, b) => a.every((key, index) => index >= b.length || b[index] === key);

;// CONCATENATED MODULE: ./build/terraform/plan-json.js

const LONG_NUMBER = '\u0000number:';
/**
 * As JSON.parse, but a number too long for a double keeps its digits: a bigint, or text for a fraction. Rounded, two
 * account numbers could look the same.
 */
function parseExactJson(text) {
    if (!/[:,[]\s*-?[\d.]{16}/.test(text))
        return JSON.parse(text);
    const parts = [];
    const token = /"|-?\d[\d.eE+-]*/g;
    let done = 0;
    for (let match = token.exec(text); match; match = token.exec(text)) {
        const { index, 0: found } = match;
        if (found === '"') {
            let end = index + 1;
            while (end < text.length && text[end] !== '"')
                end += text[end] === '\\' ? 2 : 1;
            token.lastIndex = end + 1;
        }
        else if (found.length > 15 && (String(Number(found)) !== found || Number(found) > Number.MAX_SAFE_INTEGER)) {
            parts.push(text.slice(done, index), JSON.stringify(LONG_NUMBER + found));
            done = token.lastIndex;
        }
    }
    if (parts.length === 0)
        return JSON.parse(text);
    return JSON.parse(parts.join('') + text.slice(done), (_, value) => {
        if (typeof value !== 'string' || !value.startsWith(LONG_NUMBER))
            return value;
        const digits = value.slice(LONG_NUMBER.length);
        return /^-?\d+$/.test(digits) ? BigInt(digits) : digits;
    });
}
const hasActions = (change) => isRecord(change) &&
    Array.isArray(change.actions) &&
    change.actions.length > 0 &&
    change.actions.every((action) => typeof action === 'string');
/** Throws unless `json` has the shape of a plan: anything else would read as "no changes". */
function asPlan(json) {
    const refuse = (why) => {
        throw new Error(`this is not the JSON of a Terraform plan: ${why}`);
    };
    if (!isRecord(json))
        return refuse('it is not an object');
    const { format_version: version, output_changes: outputs } = json;
    if (version !== undefined && !/^[01]\./.test(JSON.stringify(version).slice(1))) {
        refuse(`its format_version ${JSON.stringify(version)} is not known to this release`);
    }
    if (!['planned_values', 'resource_changes', 'output_changes', 'errored'].some((key) => key in json)) {
        refuse('it has neither planned_values nor resource_changes');
    }
    for (const key of ['resource_changes', 'resource_drift']) {
        const list = json[key] ?? [];
        if (!Array.isArray(list))
            return refuse(`${key} is not a list`);
        const bad = list.findIndex((item) => !isRecord(item) || typeof item.address !== 'string' || !hasActions(item.change));
        if (bad >= 0)
            refuse(`${key}[${bad}] lacks an address or actions`);
    }
    if (outputs && !(isRecord(outputs) && Object.values(outputs).every(hasActions)))
        refuse('an output lacks actions');
    return json;
}

;// CONCATENATED MODULE: ./build/terraform/plan.js


const COUNTED = [
    'create',
    'update',
    'replace',
    'delete',
    'read',
    'import',
    'move',
    'forget',
    'outputs',
];
const REASONS = {
    replace_because_tainted: 'it is tainted',
    replace_by_request: 'the run asks for it with -replace',
    replace_by_triggers: 'replace_triggered_by fires',
    replace_because_cannot_update: 'it cannot be updated in place',
    delete_because_no_resource_config: 'it is no longer in the configuration',
    delete_because_no_module: 'its module is no longer in the configuration',
    delete_because_wrong_repetition: 'count or for_each was added or removed',
    delete_because_count_index: 'count is lower',
    delete_because_each_key: 'its key is no longer in for_each',
    delete_because_no_move_target: 'it is moved to an address that is not in the configuration',
};
function actionOf({ actions }) {
    return actions.length === 2 && actions.includes('create') && actions.includes('delete')
        ? 'replace'
        : actions.join('-');
}
/** Whether a change removes a real object. An unknown action that names a deletion counts. */
const destroys = ({ action }) => /replace|delete|destroy/.test(action);
/** What happens to a resource, or undefined where nothing does. */
function changeOf(resource) {
    const { address, previous_address: previous, deposed, action_reason: why = '', change } = resource;
    const moved = previous !== undefined && previous !== address;
    let action = actionOf(change);
    if (action === 'no-op') {
        if (!change.importing && !moved)
            return undefined;
        action = change.importing ? 'import' : 'move';
    }
    const edits = action === 'update' || action === 'replace';
    const reason = deposed ? 'it was left over from an earlier replacement' : (REASONS[why] ?? why.replaceAll('_', ' '));
    return {
        address,
        action,
        ...(reason && destroys({ address, action }) && { reason }),
        ...(change.replace_paths?.length && { forcedBy: change.replace_paths.map(attributeName) }),
        ...(edits && {
            attributes: [...new Set(changedAttributes(change).flatMap(({ path }) => path.slice(0, 1).map(String)))],
        }),
        ...(moved && { movedFrom: previous }),
        ...(change.importing && { imported: true }),
        ...(deposed && { deposed }),
        ...(action === 'replace' && change.actions[0] === 'create' && { createsFirst: true }),
    };
}
function countChanges(changes, outputs) {
    const counts = Object.fromEntries(COUNTED.map((name) => [name, 0]));
    for (const { action, imported, movedFrom } of changes) {
        for (const name of ['create', 'update', 'replace', 'delete', 'read', 'forget']) {
            if (action === name)
                counts[name]++;
        }
        if (imported)
            counts.import++;
        if (movedFrom !== undefined)
            counts.move++;
    }
    return { ...counts, outputs };
}
const outputChangesOf = (plan) => Object.entries(plan.output_changes ?? {})
    .map(([name, change]) => ({ name, action: actionOf(change) }))
    .filter(({ action }) => action !== 'no-op');
/** The counts and changes of a parsed `terraform show -json`. Throws where the document is not a plan. */
function summarizePlan(planJson) {
    const plan = asPlan(planJson);
    const changes = [
        ...(plan.resource_changes ?? []).flatMap((resource) => changeOf(resource) ?? []),
        ...(plan.action_invocations ?? []).map(({ address = 'action' }) => ({ address, action: 'invoke' })),
    ];
    return { counts: countChanges(changes, outputChangesOf(plan).length), changes };
}

;// CONCATENATED MODULE: ./build/report/budget.js
/** Pieces of a report that are shown from the first onwards, as far as there is room. */
class Pieces {
    all;
    overhead;
    taken = 0;
    /** `overhead` is what showing any of them costs besides: a fence, or the line that counts the rest. */
    constructor(all, overhead = 0) {
        this.all = all;
        this.overhead = overhead;
    }
    get shown() {
        return this.all.slice(0, this.taken);
    }
    get omitted() {
        return this.all.length - this.taken;
    }
}
const costOfNext = ({ all, taken, overhead }) => Buffer.byteLength(all[taken] ?? '') + 4 + (taken === 0 ? overhead : 0);
/** Hands out a number of bytes. */
class Budget {
    left;
    constructor(left) {
        this.left = left;
    }
    /** Shares at most `most` bytes fairly: each list gets one piece, in order, and then an equal part of the rest. */
    share(lists, most = Infinity) {
        let room = Math.min(this.left, most);
        const give = (pieces, allowance, count = Infinity) => {
            for (let spent = 0, given = 0; pieces.omitted > 0 && given < count; given++) {
                const cost = costOfNext(pieces);
                if ((spent += cost) > allowance)
                    return;
                pieces.taken++;
                room -= cost;
                this.left -= cost;
            }
        };
        for (const pieces of lists)
            if (pieces.taken === 0)
                give(pieces, room, 1);
        // Smallest first, so that what they do not need goes to the larger ones.
        const wanting = lists
            .filter(({ taken, omitted }) => taken > 0 && omitted > 0)
            .map((pieces) => ({ pieces, size: pieces.all.slice(pieces.taken).reduce((sum, piece) => sum + piece.length, 0) }))
            .sort((a, b) => a.size - b.size);
        wanting.forEach(({ pieces }, index) => give(pieces, room / (wanting.length - index)));
        for (const { pieces } of wanting)
            give(pieces, room);
    }
}

;// CONCATENATED MODULE: ./build/report/markdown.js
// Everything that comes from a plan, an error or a name passes through one of these on its way into Markdown.
const INVISIBLE_BREAK = '\u2060';
/** Makes control and direction characters visible, and breaks runs of backticks that no parser could fence in. */
function tame(text, keep = '') {
    return text
        .replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => keep.includes(character)
        ? character
        : character === '\n'
            ? '\\n'
            : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replace(/`{60}(?=`)/g, `$&${INVISIBLE_BREAK}`);
}
function longestBackticks(text) {
    let longest = 0;
    for (const [run] of text.matchAll(/`+/g))
        longest = Math.max(longest, run.length);
    return longest;
}
const clip = (text, length) => text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
function code(text, length = 400) {
    const content = tame(clip(text, length)) || ' ';
    const ticks = '`'.repeat(longestBackticks(content) + 1);
    const pad = /^[` ]|[` ]$/.test(content) ? ' ' : '';
    return ticks + pad + content + pad + ticks;
}
/** A pipe splits a table's cell even inside code. */
const cell = (markdown) => markdown.replace(/\\(?=\|)/g, `\\${INVISIBLE_BREAK}`).replaceAll('|', '\\|');
/** For `<summary>`, where only HTML works. */
const htmlCode = (text) => `<code>${tame(clip(text, 200)).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
const PLAIN_WORD = /^[("']*-?\p{L}?[\p{L}\p{N}]*(?:[-'./=][\p{L}\p{N}]+)*[)"',.:;?]*$/iu;
/**
 * A sentence on one line. A word that could be markup, a link, a mention or an emoji becomes code, and so does what
 * stands in backticks. It must not start its line.
 */
function prose(text, length = 1000) {
    const words = clip(text.trim(), length).match(/`[^`\n]+`(?=[.,;]?(?:\s|$))\S?|\S+/g) ?? [];
    return words
        .map((word) => {
        const [, quoted, after = ''] = /^`([^`\n]+)`([.,;]?)$/.exec(word) ?? /^(.{2,}?)([.,;:]?)$/su.exec(word) ?? [];
        return PLAIN_WORD.test(word) && !/www\.|GH-\d/i.test(word) ? word : code(quoted ?? word, length) + after;
    })
        .join(' ');
}
function fence(text, language = 'text') {
    const content = tame(text.replaceAll('\r\n', '\n'), '\n\t');
    const ticks = '`'.repeat(Math.max(3, longestBackticks(content) + 1));
    return `${ticks}${language}\n${content}\n${ticks}`;
}
const markdown_fold = (summaryHtml, body) => `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
const quote = (text) => text.replace(/^/gm, '> ').replace(/^> $/gm, '>');
const markdown_alert = (kind, lines) => quote([`[!${kind}]`, ...lines].join('\n'));
const markdown_link = (markdown, url) => url === undefined
    ? markdown
    : `[${markdown}](${url.replace(/[()<>\s\\|]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)})`;
const HARMLESS_TAG = /<(\/?)(details|summary|table|thead|tbody|tr|th|td|b|i|em|strong|code|sub|sup)(?: open)?>/g;
function isBalanced(text) {
    const open = [];
    for (const [, closing, name] of text.matchAll(HARMLESS_TAG)) {
        if (!closing)
            open.push(name);
        else if (open.pop() !== name)
            return false;
    }
    return open.length === 0;
}
/** A hook's Markdown, in a quote that ends whatever it leaves open. Only simple, closed HTML stays HTML. */
function containedMarkdown(markdown) {
    const text = tame(markdown.replace(/\r\n?/g, '\n'), '\n\t');
    const outsideCode = text.replace(/^ {0,3}(```|~~~)[^]*?(^ {0,3}\1|$(?![^]))|`[^`]*`|^( {4}|\t).*|\\./gm, '');
    const tags = (part) => part.match(HARMLESS_TAG)?.length ?? 0;
    const keepTags = isBalanced(text) && tags(outsideCode) === tags(text);
    const kept = new RegExp(`^(?:<br ?/?>|<https?://[^\\s<>]+>${keepTags ? `|${HARMLESS_TAG.source}` : ''})`);
    return quote(text.replace(/<(?=[/!?A-Za-z])/g, (sign, at) => kept.test(text.slice(at, at + 2000)) ? sign : sign + INVISIBLE_BREAK));
}
const count = (number, one, many = `${one}s`) => `${number} ${number === 1 ? one : many}`;
/** "a, b and c", or "a, b and 5 more". */
function markdown_series(items, most, show = (item) => item) {
    const shown = items.length > most + 1
        ? [...items.slice(0, most).map(show), `${items.length - most} more`]
        : items.map((item) => show(item));
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

;// CONCATENATED MODULE: ./build/report/results.js

const RESULTS_VERSION = 1;
const STATUSES = (/* unused pure expression or super */ null && ([
    'unchanged',
    'changed',
    'applied',
    'drifted',
    'succeeded',
    'failed',
    'skipped',
    'cancelled',
    'missing',
]));
const DETAILS = (/* unused pure expression or super */ null && (['full', 'names', 'none']));
const NO_COUNTS = countChanges([], 0);
const hasChanges = ({ changes, counts, status }) => status === 'changed' ||
    status === 'drifted' ||
    (status !== 'unchanged' && (changes.length > 0 || counts.outputs > 0));
const hasDestroys = ({ changes }) => changes.some(destroys);
const hasFailed = ({ status }) => status === 'failed' || status === 'missing';
/** A skipped target is no failure of a plan, but an apply that left one out has not done its work. */
const runFailed = (result) => Boolean(result.errors?.length) ||
    result.cancelled === true ||
    result.targets.some((target) => hasFailed(target) || (result.purpose === 'apply' && target.status === 'skipped'));

;// CONCATENATED MODULE: ./build/report/wording.js



// The plain words that the Markdown report and the terminal share.
const KNOWN_ACTIONS = ['create', 'update', 'replace', 'delete', 'read', 'import', 'move', 'forget'];
const capitalized = (text) => text.replace(/^./, (first) => first.toUpperCase());
const isUnknownAction = ({ action }) => !KNOWN_ACTIONS.includes(action);
/** "1 to update, 1 to replace". */
function countsPhrase({ counts, changes, status }) {
    const done = status === 'applied';
    const verbs = [
        [counts.create, 'create', 'created'],
        [counts.update, 'update', 'updated'],
        [counts.replace, 'replace', 'replaced'],
        [counts.delete, 'destroy', 'destroyed'],
        [counts.import, 'import', 'imported'],
        [counts.move, 'move', 'moved'],
        [counts.forget, 'forget', 'forgotten'],
        [counts.read, 'read', 'read'],
    ];
    const others = changes.filter(isUnknownAction).length;
    return [
        ...verbs.filter(([number]) => number > 0).map(([number, verb, past]) => `${number} ${done ? past : `to ${verb}`}`),
        ...(others > 0 ? [count(others, 'other action')] : []),
        ...(counts.outputs > 0 ? [count(counts.outputs, 'output change')] : []),
    ].join(', ');
}
function statusWord({ status, apply, provisional }, purpose) {
    if (status === 'failed') {
        return apply === 'refused'
            ? 'refused'
            : apply === 'partial'
                ? 'failed halfway'
                : apply
                    ? 'applied, then failed'
                    : 'failed';
    }
    if (status === 'cancelled' && apply)
        return apply === 'partial' ? 'cancelled halfway' : 'applied, then cancelled';
    const word = status === 'unchanged'
        ? 'no changes'
        : status === 'changed'
            ? purpose === 'drift'
                ? 'unapplied code'
                : 'changes'
            : status;
    return provisional ? `${word} (provisional)` : word;
}
/** From this risk on, a target only creates and updates. */
const ROUTINE = 4;
/** Lower is riskier. */
function risk(target) {
    const { status, counts } = target;
    if (status === 'failed' || status === 'missing')
        return 0;
    if (hasDestroys(target))
        return 1;
    if (status === 'drifted' || counts.forget > 0)
        return 2;
    if (status === 'skipped' || status === 'cancelled')
        return 3;
    return counts.update > 0 ? 4 : hasChanges(target) ? 5 : target.provisional ? 6 : 7;
}
const destroyCount = (targets) => targets.reduce((sum, { changes }) => sum + changes.filter(destroys).length, 0);
/** "3 of 12 targets change, 1 failed". It says "no changes" only where every target was planned and has none. */
function verdict({ targets, purpose, errors, cancelled }) {
    const having = (test) => targets.filter(test).length;
    const withStatus = (status) => having((target) => target.status === status);
    const of = (number) => `${number} of ${count(targets.length, 'target')}`;
    const [changed, applied, drifted, unchanged, succeeded] = ['changed', 'applied', 'drifted', 'unchanged', 'succeeded'].map(withStatus);
    const refused = having(({ status, apply }) => status === 'failed' && apply === 'refused');
    const good = [
        [applied, 'applied'],
        [drifted, 'drifted'],
        [
            changed,
            purpose === 'drift' ? `${changed === 1 ? 'has' : 'have'} unapplied code` : changed === 1 ? 'changes' : 'change',
        ],
        [succeeded, 'succeeded'],
    ];
    const bad = [
        [withStatus('failed') - refused, 'failed'],
        [refused, 'refused'],
        [withStatus('missing'), 'missing'],
        [withStatus('cancelled'), 'cancelled'],
        [withStatus('skipped'), 'skipped'],
    ];
    const parts = [...good, ...bad].flatMap(([number, word]) => (number ? [{ number, word }] : []));
    const words = parts.map(({ number, word }, index) => `${index === 0 ? of(number) : number} ${word}`);
    if (parts.length === 0 && unchanged) {
        words.push(`no ${purpose === 'drift' ? 'drift' : 'changes'} in ${count(unchanged, 'target')}`);
    }
    const provisional = having((target) => target.provisional !== undefined);
    if (provisional > 0)
        words.push(`${provisional} provisional`);
    if (errors?.length)
        words.unshift(targets.length === 0 ? 'failed before any target ran' : 'the run failed');
    else if (cancelled && withStatus('cancelled') === 0)
        words.push('cancelled');
    return words.join(', ') || 'no targets are selected';
}

;// CONCATENATED MODULE: ./build/report/alerts.js




function listAlert(kind, headline, lines) {
    const lists = lines.filter((list) => list.length > 0).map((list) => new Pieces(list));
    return {
        lists,
        render() {
            const omitted = lists.reduce((sum, list) => sum + list.omitted, 0);
            return markdown_alert(kind, [
                headline,
                ...lists.flatMap(({ shown }) => shown),
                ...(omitted > 0 ? [`- … and ${omitted} more`] : []),
            ]);
        },
    };
}
function destroyLine(target, change, run) {
    const { action, address, deposed, forcedBy, reason, createsFirst } = change;
    const verb = run.purpose === 'plan'
        ? 'is'
        : target.apply === 'applied'
            ? 'was'
            : target.apply === 'partial'
                ? 'may have been'
                : 'would be';
    const fate = action === 'replace'
        ? `replaced${createsFirst ? ' (the new one first)' : ''}`
        : action === 'delete'
            ? 'destroyed'
            : `given ${code(action)}`;
    const why = forcedBy
        ? `${markdown_series(forcedBy, 4, code)} ${forcedBy.length === 1 ? 'changes' : 'change'}`
        : reason && prose(reason);
    return `- ${code(target.id)}: ${deposed ? 'a deposed object of ' : ''}${code(address)} ${verb} ${fate}${why ? `, because ${why}` : ''}`;
}
function driftLines(prefix, { address, kind, attributes }) {
    if (kind === 'deleted')
        return [`- ${prefix}${code(address)} was deleted`];
    return attributes.map(({ name, was, now, sensitive }) => {
        const values = was === undefined || now === undefined
            ? `changed${sensitive ? ' (sensitive)' : ''}`
            : `was ${code(was)}, and is now ${code(now)}`;
        return `- ${prefix}${code(address)}: ${code(name)} ${values}`;
    });
}
/** `targets` is in the order to show. */
function alertsOf(result, targets) {
    const alerts = [];
    const add = (kind, number, headline, lines) => {
        if (number > 0)
            alerts.push(listAlert(kind, headline, lines));
    };
    /** A line for each item, or under `details: none` one that only counts them. */
    const perTarget = (items, lines) => targets.map((target) => {
        const found = items(target);
        if (result.details !== 'none')
            return found.flatMap((item) => lines(target, item));
        return found.length > 0 ? [`- ${code(target.id)}: ${count(found.length, 'resource')}`] : [];
    });
    const total = (items) => targets.reduce((sum, target) => sum + items(target).length, 0);
    const drifted = ({ drift = [] }) => drift;
    add('WARNING', total(drifted), `**${count(total(drifted), 'resource')} changed outside Terraform**`, perTarget(drifted, ({ id }, resource) => driftLines(`${code(id)}: `, resource)));
    const destroyed = destroyCount(targets);
    const done = destroyCount(targets.filter(({ apply }) => apply === 'applied')) === destroyed;
    const fate = result.purpose === 'plan'
        ? 'will be destroyed'
        : done
            ? `${destroyed === 1 ? 'was' : 'were'} destroyed`
            : `${destroyed === 1 ? 'is' : 'are'} planned to be destroyed`;
    add('CAUTION', destroyed, `**${count(destroyed, 'resource')} ${fate}**`, perTarget(({ changes }) => changes.filter(destroys), (target, change) => destroyLine(target, change, result)));
    const removed = result.removedTargets ?? [];
    const advice = 'Nothing destroys or manages them any more. Destroy a target before removing it.';
    add('CAUTION', removed.length, `**${count(removed.length, 'target is', 'targets are')} removed, but ${removed.length === 1 ? 'its' : 'their'} resources still exist.** ${advice}`, [removed.map((id) => `- ${code(id)}`)]);
    const forgotten = ({ changes }) => changes.filter(({ action }) => action === 'forget');
    const forgets = count(total(forgotten), 'resource leaves', 'resources leave');
    add('WARNING', total(forgotten), `**${forgets} Terraform's state without being destroyed**`, perTarget(forgotten, ({ id }, { address }) => `- ${code(id)}: ${code(address)} is forgotten`));
    const unknown = ({ changes }) => changes.filter((change) => isUnknownAction(change) && !destroys(change));
    add('WARNING', total(unknown), `**${count(total(unknown), 'change')} of another kind**`, perTarget(unknown, ({ id }, { address, action }) => `- ${code(id)}: ${code(address)} gets ${code(action)}`));
    const provisional = targets.filter((target) => target.provisional);
    add('NOTE', provisional.length, `**${count(provisional.length, 'plan is', 'plans are')} provisional**, and may need a second review after the upstream is applied`, [
        provisional.map((target) => `- ${code(target.id)} rests on outputs of ${markdown_series(target.provisional ?? [], 4, code)} that are not final`),
    ]);
    add('NOTE', Number(result.unreviewed ?? false), '**Nothing was reviewed:** the workflow chose `approve: always`, so no plan was compared with a pull request.', []);
    return alerts;
}

;// CONCATENATED MODULE: ./build/report/causes.js
function failuresOf({ error, diagnostics = [], status }) {
    if (status === 'missing') {
        return [{ message: "no shard's results hold it", fix: 'Look at the job of its shard, and run that again.' }];
    }
    if (!error)
        return [];
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    // Terraform's own words say more than its exit code.
    if (errors.length === 0 || !/terraform [\w -]+ exited/.test(error.message))
        return [error];
    return errors.map(({ summary, detail, file, line }, index) => ({
        message: summary,
        output: detail,
        file,
        line,
        fix: index === 0 ? error.fix : undefined,
    }));
}
function grouped(items) {
    const groups = new Map();
    for (const { id, ...failure } of items) {
        const key = JSON.stringify(failure);
        const group = groups.get(key) ?? { ...failure, ids: [] };
        groups.set(key, group);
        if (id !== undefined && group.ids.at(-1) !== id)
            group.ids.push(id);
    }
    return [...groups.values()];
}
const errorsOf = ({ errors = [], targets }) => grouped([
    ...errors,
    ...targets.flatMap((target) => failuresOf(target).map((failure) => ({ ...failure, id: target.id, refused: target.apply === 'refused' }))),
]);
const warningsOf = ({ warnings = [], targets }) => grouped([
    ...warnings,
    ...targets.flatMap(({ id, diagnostics = [] }) => diagnostics
        .filter(({ severity }) => severity === 'warning')
        .map(({ summary, detail, file, line }) => ({ id, message: summary, output: detail, file, line }))),
]);
/** Joins causes that say the same at the same place, whatever values their details hold. */
function byPlace(causes) {
    const groups = new Map();
    for (const cause of causes) {
        const key = JSON.stringify([cause.message, cause.file, cause.line]);
        const first = groups.get(key);
        if (first)
            first.ids.push(...cause.ids);
        else
            groups.set(key, { ...cause, ids: [...cause.ids] });
    }
    return [...groups.values()].map((cause) => ({ ...cause, ids: [...new Set(cause.ids)] }));
}

;// CONCATENATED MODULE: ./build/core/collections.js
function groupBy(items, key) {
    const groups = new Map();
    for (const item of items) {
        const name = key(item);
        const group = groups.get(name);
        if (group)
            group.push(item);
        else
            groups.set(name, [item]);
    }
    return [...groups.values()];
}

;// CONCATENATED MODULE: ./build/report/odd-ones.js


const VERBS = {
    delete: 'destroy',
    create: 'create',
    update: 'update',
    replace: 'replace',
    import: 'import',
    move: 'move',
    forget: 'forget',
};
const nameOf = ({ id }) => id.slice(id.lastIndexOf('/') + 1);
const keyOf = ({ action, address }) => `${action} ${address}`;
const acts = ({ changes }) => changes.filter(({ action }) => Object.hasOwn(VERBS, action));
function difference(target, usual) {
    const [own, theirs] = [new Set(acts(target).map(keyOf)), new Set(usual.map(keyOf))];
    const extra = acts(target).filter((change) => !theirs.has(keyOf(change)));
    const lacking = usual.filter((change) => !own.has(keyOf(change)));
    const worst = (changes) => changes.find(({ action }) => /replace|delete/.test(action)) ?? changes[0];
    const first = worst(extra) ?? worst(lacking);
    if (!first)
        return '';
    const also = lacking.length === 0 && usual.length > 0 ? 'also ' : '';
    const what = extra.length > 0 ? `${also}${VERBS[first.action]}s` : `does not ${VERBS[first.action]}`;
    const more = extra.length + lacking.length - 1;
    return `${what} ${htmlCode(first.address)}${more > 0 ? `, with ${count(more, 'more difference')}` : ''}`;
}
/** For each target that does something else than the others of its subproject, a sentence in HTML that says what. */
function oddOnes(targets) {
    const sentences = new Map();
    const planned = targets.filter(({ status }) => status === 'changed' || status === 'unchanged');
    for (const siblings of groupBy(planned, ({ id }) => id.slice(0, id.lastIndexOf('/') + 1))) {
        const kinds = groupBy(siblings, (target) => acts(target).map(keyOf).sort().join('\n'));
        const size = ([first]) => first?.changes.length ?? 0;
        // The usual is what most do; between equals, what does least.
        const [usual = [], ...odd] = kinds.sort((a, b) => b.length - a.length || size(a) - size(b));
        const [model] = usual;
        if (!model || (usual.length === 1 && size(usual) === 0))
            continue;
        const others = markdown_series(usual.map(nameOf), 3, htmlCode);
        for (const target of odd.flat()) {
            if (target.status === 'changed') {
                sentences.set(target.id, `Unlike ${others}, it ${difference(target, acts(model))}`);
            }
        }
        const idle = odd.flat().filter(({ status }) => status === 'unchanged');
        if (idle.length > 0) {
            sentences.set(model.id, `${markdown_series(idle.map(nameOf), 3, htmlCode)} ${idle.length === 1 ? 'has' : 'have'} no changes`);
        }
    }
    return sentences;
}

;// CONCATENATED MODULE: ./build/report/folds.js






const CHUNK = 2000;
const LONG_LINE = 400;
function addressLine({ action, address, attributes, movedFrom, imported, deposed }) {
    const remarks = [
        attributes?.length ? markdown_series(attributes, 12, code) : '',
        movedFrom === undefined ? '' : `moved from ${code(movedFrom)}`,
        imported && action !== 'import' ? 'imported' : '',
        deposed ? 'deposed object' : '',
    ].filter(Boolean);
    return `- to ${action === 'delete' ? 'destroy' : prose(action, 60)}: ${code(address)}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`;
}
/** A diff's resources in parts of a handy size, in their own order. */
function chunksOf(diff, tight) {
    if (!tight)
        return diff === '' ? [] : [{ text: diff, creation: false }];
    return diff.split(/(?<=\n)\n(?= {1,2}# |Changes to Outputs:)/).flatMap((block, index, blocks) => {
        const creation = /^ {2}# .* will be created$/m.test(block.slice(0, block.indexOf('\n')));
        const chunks = [[]];
        let size = 0;
        for (const line of block === '' ? [] : block.replace(/\n$/, '').split('\n')) {
            if (size > CHUNK)
                [size, chunks[chunks.length]] = [0, []];
            chunks.at(-1)?.push(clip(line, LONG_LINE));
            size += Math.min(line.length, LONG_LINE) + 1;
        }
        if (index < blocks.length - 1)
            chunks.at(-1)?.push('');
        return chunks.filter((lines) => lines.length > 0).map((lines) => ({ text: lines.join('\n'), creation }));
    });
}
function planFold(group, odd, tight) {
    const [target] = group;
    if (!target)
        return [];
    const ids = group.map(({ id }) => id);
    const same = group.length === 1 ? '' : target.diff ? 'the same ' : 'each ';
    const remark = ids.map((id) => odd.get(id)).find(Boolean);
    const sentence = group.length > 1 ? remark?.replace(', it ', ', each ') : remark;
    const title = `${markdown_series(ids, 5, htmlCode)}: ${same}${countsPhrase(target) || 'changes to the state only'}${sentence ? `. ${sentence}` : ''}`;
    const members = ids.length > 6 ? `For ${markdown_series(ids, tight ? 20 : 500, code)}.` : '';
    const head = new Pieces([title + members], 150);
    const lines = [
        ...target.changes.map(addressLine),
        ...(target.outputChanges ?? []).map(({ name, action }) => `- output to ${prose(action, 60)}: ${code(name)}`),
    ];
    const addresses = new Pieces(tight || !target.diff ? lines : [], 30);
    const chunks = chunksOf(target.diff ?? '', tight);
    const diffs = (creation) => new Pieces(chunks.filter((chunk) => chunk.creation === creation).map(({ text }) => text), 60);
    const [otherDiffs, creationDiffs] = [diffs(false), diffs(true)];
    function render() {
        if (head.taken === 0)
            return undefined;
        const left = { true: creationDiffs.taken, false: otherDiffs.taken };
        const shown = chunks.filter(({ creation }) => left[`${creation}`]-- > 0).map(({ text }) => text);
        const whole = chunks.length > 0 && shown.length === chunks.length;
        const list = whole
            ? []
            : [
                ...addresses.shown,
                ...(addresses.omitted > 0 && addresses.taken > 0 ? [`- … and ${addresses.omitted} more`] : []),
            ];
        const missing = shown.length === 0
            ? 'The diff is'
            : otherDiffs.omitted > 0
                ? 'The rest of the diff is'
                : 'The diffs of some creations are';
        const parts = [
            members,
            list.join('\n'),
            shown.length > 0 ? fence(shown.join('\n').trimEnd(), 'diff') : '',
            whole || chunks.length === 0 ? '' : `_${missing} left out._`,
        ];
        const body = parts.filter(Boolean).join('\n\n');
        return body === '' ? undefined : markdown_fold(title, body);
    }
    return [{ head, addresses, otherDiffs, creationDiffs, render }];
}
/** `targets` is in the order to show. In a `tight` report, a diff can be shown in part. */
function planFolds(result, targets, tight) {
    if (result.details === 'none')
        return [];
    const odd = result.purpose === 'plan' ? oddOnes(result.targets) : new Map();
    const key = ({ diff, changes, outputChanges, status }) => JSON.stringify([status, changes, outputChanges]) + diff;
    return groupBy(targets.filter(hasChanges), key).flatMap((group) => planFold(group, odd, tight));
}
function notesOf(targets, tight) {
    return groupBy(targets.filter(({ notes }) => notes), ({ notes = '' }) => notes).map((group) => {
        const notes = group[0]?.notes ?? '';
        const text = tight && notes.length > 2 * CHUNK ? `${clip(notes, 2 * CHUNK)}\n\n(cut short)` : notes;
        return new Pieces([
            `**Notes on ${markdown_series(group.map(({ id }) => id), 5, code)}**\n\n${containedMarkdown(text)}`,
        ]);
    });
}
/** The targets with nothing to show, as one fold. */
function quietFold(targets, words) {
    const ids = new Pieces(targets.map(({ id, selectedBecause: why }) => `- ${code(id)}${why ? `: ${prose(why, 200)}` : ''}`), 60);
    const title = count(targets.length, `target ${words[0]}`, `targets ${words[1]}`);
    const body = () => [...ids.shown, ...(ids.omitted > 0 ? [`- … and ${ids.omitted} more`] : [])].join('\n');
    return { ids, render: () => (targets.length === 0 ? undefined : ids.taken > 0 ? markdown_fold(title, body()) : `${title}.`) };
}

;// CONCATENATED MODULE: ./build/report/table.js





const USUAL = { create: 'Create', update: 'Update', replace: 'Replace', delete: 'Destroy' };
const RARE = { import: 'Import', move: 'Move', forget: 'Forget' };
/** Past this many, routine rows and plans go into a fold, so that a wide change does not make an endless page. */
const OPEN_ROWS = 15;
/** The table of targets, with the columns that they need. `targets` has the riskiest first. */
function targetTable(targets, purpose) {
    const used = (name) => targets.some(({ counts }) => counts[name] > 0);
    const usual = purpose !== 'other' || Object.keys(USUAL).some(used) ? Object.entries(USUAL) : [];
    const columns = [...usual, ...Object.entries(RARE).filter(([name]) => used(name))];
    const why = targets.some(({ selectedBecause }) => selectedBecause);
    const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
    function row(target) {
        const { id, counts, changes, reason, status, selectedBecause = '' } = target;
        const icon = hasFailed(target) ? '❌ ' : hasDestroys(target) || status === 'drifted' ? '⚠️ ' : '';
        const remark = reason ?? (changes.length === 0 && counts.outputs > 0 ? 'outputs only' : undefined);
        const result = `${icon}${statusWord(target, purpose)}${remark ? `: ${prose(remark, 300)}` : ''}`;
        return line([
            code(id),
            result,
            ...columns.map(([name]) => String(counts[name] || '')),
            ...(why ? [prose(selectedBecause, 200)] : []),
        ]);
    }
    const header = [
        line(['Target', 'Result', ...columns.map(([, title]) => title), ...(why ? ['Selected because'] : [])]),
        line([':--', ':--', ...columns.map(() => '--:'), ...(why ? [':--'] : [])]),
    ];
    const rows = new Pieces(targets.map(row), 2 * header.join('\n').length + 150);
    const rest = () => rows.omitted > 0 ? `_${count(rows.omitted, 'more row is', 'more rows are')} left out._` : '';
    const open = Math.max(OPEN_ROWS, targets.findLastIndex((target) => risk(target) < ROUTINE) + 1);
    function render() {
        const table = (lines) => (lines.length > 0 ? [...header, ...lines].join('\n') : '');
        const cut = rows.taken > open + 5 ? open : rows.taken;
        const folded = targets.slice(cut, rows.taken);
        const sum = countChanges(folded.flatMap(({ changes }) => changes), 0);
        const summary = [
            count(folded.length, 'more target'),
            countsPhrase({ counts: sum, changes: [], status: folded[0]?.status ?? 'changed' }),
        ]
            .filter(Boolean)
            .join(': ');
        return ([table(rows.shown.slice(0, cut)), folded.length > 0 && markdown_fold(summary, table(rows.shown.slice(cut))), rest()]
            .filter(Boolean)
            .join('\n\n') || undefined);
    }
    return { rows, render };
}

;// CONCATENATED MODULE: ./build/report/report.js









/** GitHub drops a larger job summary whole. */
const SUMMARY_BYTES = 1_048_576;
/** What `previous` holds for a target. Targets without changes are left out of it. */
const planState = ({ id, status, digest }) => status === 'unchanged' ? [] : [[id, status === 'changed' ? digest?.whole : undefined]];
function sinceLastPlan(targets, previous) {
    const now = new Map(targets.flatMap(planState));
    const ids = [...new Set([...now.keys(), ...previous.keys()])];
    const differ = ids.filter((id) => now.has(id) !== previous.has(id) || now.get(id) !== previous.get(id));
    const unplanned = ids.some((id) => now.has(id) && now.get(id) === undefined && !differ.includes(id));
    if (differ.length === 0) {
        return `Since the last plan: ${unplanned ? 'what could be planned' : 'every plan'} is the same.`;
    }
    const rest = targets.length > differ.length ? '; the rest is the same' : '';
    return `Since the last plan: ${markdown_series(differ, 6, (id) => code(id, 100))} ${differ.length === 1 ? 'differs' : 'differ'}${rest}.`;
}
function placeOf({ file, line }, { root, commit }, { repositoryUrl }) {
    if (file === undefined)
        return '';
    const name = external_node_path_.posix.join(root, file);
    const linkable = repositoryUrl && commit && !/^\.\.\/|(^|\/)\.terraform\/|\p{Cs}/u.test(name) && name.length < 400;
    const url = linkable
        ? `${repositoryUrl}/blob/${commit}/${name.split('/').map(encodeURIComponent).join('/')}#L${line ?? 1}`
        : undefined;
    return ` at ${markdown_link(code(`${name}:${line ?? 1}`), url)}`;
}
/** The headline with the fix, then the resources concerned, then the details. */
function causePieces(cause, who, place, tight) {
    const { message, fix, resources = [], output } = cause;
    const [first = '', ...more] = message.trim().split('\n');
    const detail = [...more, output ?? ''].join('\n').replace(/^\n+/, '').trimEnd();
    const named = resources.slice(0, tight ? 15 : 200).map(({ address, note }) => `- ${code(address)} ${prose(note)}`);
    const list = [
        ...named,
        ...(resources.length > named.length ? [`- … and ${resources.length - named.length} more`] : []),
    ];
    const head = [`${who}${place}: ${prose(first)}`, list.join('\n'), fix ? `➜ ${prose(fix)}` : '']
        .filter(Boolean)
        .join('\n\n');
    return new Pieces([head, ...(detail ? [fence(clip(detail, tight ? 1200 : 20_000))] : [])]);
}
function footer(result, { head, runUrl, repositoryUrl }) {
    const commit = head ?? result.commit;
    const start = result.start && result.start !== '.' ? ['-C', result.start] : [];
    const local = `${quoteWords(['terrascript', ...start, result.paths ?? '*'])} ${result.commandLine}`;
    const parts = [
        commit && `Commit ${markdown_link(code(commit.slice(0, 7)), repositoryUrl && `${repositoryUrl}/commit/${commit}`)}`,
        runUrl && markdown_link('run log', runUrl),
        `locally: ${code(local, 300)}`,
    ];
    return `<sub>${parts.filter(Boolean).join(' · ')}</sub>`;
}
/** Lays the report out within `bytes`. A `tight` one clips long lines and may leave things out. */
function layOut(result, options, bytes, tight) {
    const targets = result.targets.toSorted((a, b) => risk(a) - risk(b));
    const isQuiet = (status) => (target) => target.status === status && !target.provisional;
    const quiet = [
        quietFold(targets.filter(isQuiet('unchanged')), result.purpose === 'drift' ? ['is clean', 'are clean'] : ['has no changes', 'have no changes']),
        quietFold(targets.filter(isQuiet('succeeded')), ['succeeded', 'succeeded']),
    ];
    const table = targetTable(targets.filter((target) => !isQuiet('unchanged')(target) && !isQuiet('succeeded')(target)), result.purpose);
    const alerts = alertsOf(result, targets);
    const errors = errorsOf(result).map((cause) => {
        const { ids, refused } = cause;
        const who = ids.length === 0
            ? '**The run failed**'
            : `**${markdown_series(ids, 4, code)} ${refused ? `${ids.length === 1 ? 'was' : 'were'} refused` : 'failed'}**`;
        return causePieces(cause, who, placeOf(cause, result, options), tight);
    });
    const cautions = warningsOf(result);
    const warnings = (tight ? byPlace(cautions) : cautions).map((cause) => {
        const who = `**Warning**${cause.ids.length > 0 ? ` for ${markdown_series(cause.ids, 4, code)}` : ''}`;
        return causePieces(cause, who, placeOf(cause, result, options), tight);
    });
    const folds = planFolds(result, targets, tight);
    const notes = notesOf(targets, tight);
    // What is asked for first is shed last. The early, capped shares keep one kind from crowding out all the others.
    const budget = new Budget(bytes);
    const urgent = [...errors, ...alerts.flatMap(({ lists }) => lists)];
    budget.share(errors, bytes * 0.4);
    budget.share(urgent, bytes * 0.45);
    budget.share([table.rows], bytes * 0.1);
    budget.share(urgent);
    budget.share([table.rows]);
    budget.share([...notes, ...warnings], bytes * 0.2);
    budget.share(folds.map(({ head }) => head), bytes * 0.3);
    const open = folds.filter(({ head }) => head.taken > 0);
    budget.share([...open.map(({ addresses }) => addresses), ...quiet.map(({ ids }) => ids)]);
    budget.share(open.map(({ otherDiffs }) => otherDiffs));
    budget.share([...notes, ...warnings]);
    budget.share(open.map(({ creationDiffs }) => creationDiffs));
    const unseen = (lists) => lists.filter(({ taken }) => taken === 0).length;
    const cut = (lists) => lists.some(({ omitted }) => omitted > 0);
    const leftOut = [
        unseen(errors) > 0 && count(unseen(errors), 'failure'),
        folds.length > open.length && count(folds.length - open.length, 'plan'),
        cut(open.map(({ otherDiffs }) => otherDiffs))
            ? 'some diffs'
            : cut(open.map(({ creationDiffs }) => creationDiffs)) && 'the diffs of some creations',
        cut([...notes, ...warnings]) && 'some notes and warnings',
        'the ends of long lines and lists',
    ].filter((what) => what !== false);
    const elsewhere = options.rest === 'summary'
        ? `The ${markdown_link('job summary', options.runUrl)} has more, and the log has everything.`
        : 'The log has everything.';
    const warned = [...new Set(cautions.map(({ message }) => clip(message, 60)))];
    const plans = folds.flatMap((each) => each.render() ?? []);
    const shownWarnings = warnings.flatMap(({ shown }) => shown);
    const name = {
        plan: 'plan',
        apply: result.command === 'destroy' ? 'destroy' : 'apply',
        drift: 'drift check',
        other: '',
    }[result.purpose];
    return [
        `### ${name ? `Terraform ${name}` : `terrascript ${code(result.command, 60)}`}: ${verdict(result)}`,
        ...alerts.map((each) => each.render()),
        ...errors.flatMap(({ shown }) => shown),
        options.previous &&
            result.purpose === 'plan' &&
            targets.length > 0 &&
            sinceLastPlan(result.targets, options.previous),
        result.selectionNote && `Selected: ${prose(result.selectionNote, 400)}`,
        table.render(),
        ...(plans.length > OPEN_ROWS + 5
            ? [
                ...plans.slice(0, OPEN_ROWS),
                markdown_fold(count(plans.length - OPEN_ROWS, 'more plan'), plans.slice(OPEN_ROWS).join('\n\n')),
            ]
            : plans),
        ...notes.flatMap(({ shown }) => shown),
        shownWarnings.length > 0 &&
            markdown_fold(`${count(warnings.length, 'warning')}: ${markdown_series(warned, 2, htmlCode)}`, shownWarnings.join('\n\n')),
        ...quiet.map((each) => each.render()),
        tight && `_To fit, this leaves out ${markdown_series(leftOut, 5)}._ ${elsewhere}`,
        footer(result, options),
    ]
        .filter(Boolean)
        .join('\n\n')
        .concat('\n');
}
/** The Markdown for a comment, a job summary or `--markdown`: the same report, in as much room as there is. */
function renderReport(result, options = {}) {
    const limit = options.limit ?? SUMMARY_BYTES;
    const whole = layOut(result, options, Infinity, false);
    if (Buffer.byteLength(whole) <= limit)
        return whole;
    // Costs are estimates, so the real size has the last word.
    for (let bytes = limit - 1500, attempt = 1;; attempt++) {
        const text = layOut(result, options, Math.max(0, bytes), true);
        const excess = Buffer.byteLength(text) - limit;
        if (excess <= 0)
            return text;
        if (bytes <= 0) {
            return `${text.slice(0, text.indexOf('\n'))}\n\nThe report does not fit here. The log has everything.\n`;
        }
        bytes -= Math.min(Math.ceil(bytes / 2) + 100, excess + 200 * attempt ** 2);
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");
;// CONCATENATED MODULE: ./build/config/template.js
const compiled = new Map();
/** `with` lets each name be a getter, so a template costs only what it reads. */
function template_compile(code) {
    let evaluator = compiled.get(code);
    if (!evaluator) {
        try {
            // eslint-disable-next-line @typescript-eslint/no-implied-eval -- templates are JavaScript by design
            evaluator = new Function('$names', `with ($names) return (${code}\n)`);
        }
        catch (thrown) {
            evaluator = thrown;
        }
        compiled.set(code, evaluator);
    }
    return evaluator;
}
/**
 * The template that starts at `start`. It ends at the first `}}` that completes an expression, which leaves braces
 * and strings to JavaScript's own parser. A broken one fails when it is used.
 */
function templateAt(text, start) {
    const upTo = (end) => ({
        kind: 'template',
        code: text.slice(start + 2, end),
        text: text.slice(start, end + 2),
    });
    const first = text.indexOf('}}', start + 2);
    if (first < 0)
        return { kind: 'template', code: '', text: text.slice(start) };
    for (let end = first; end >= 0; end = text.indexOf('}}', end + 1)) {
        if (typeof template_compile(upTo(end).code) === 'function')
            return upTo(end);
    }
    return upTo(first);
}
const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/y;
function variableAt(text, start) {
    VARIABLE.lastIndex = start;
    const match = VARIABLE.exec(text);
    return match ? { kind: 'variable', name: match[1] ?? match[2] ?? '', text: match[0] } : undefined;
}
/** Cuts text at its templates and variables. `doubleDollar` is what `$$` becomes. */
function piecesOf(text, doubleDollar = '$$') {
    const pieces = [];
    const special = /\{\{|\$\$?/g;
    let done = 0;
    for (let match = special.exec(text); match; match = special.exec(text)) {
        const { index, 0: sign } = match;
        const piece = sign === '{{' ? templateAt(text, index) : sign === '$' ? variableAt(text, index) : undefined;
        if (!piece && sign === '$')
            continue;
        if (index > done)
            pieces.push({ kind: 'text', text: text.slice(done, index) });
        pieces.push(piece ?? { kind: 'text', text: doubleDollar });
        special.lastIndex = done = index + (piece?.text.length ?? 2);
    }
    if (done < text.length)
        pieces.push({ kind: 'text', text: text.slice(done) });
    return pieces;
}
/** Whether a template in `text` names `word`. */
const templateMentions = (text, word) => text.includes(word) &&
    piecesOf(text).some((piece) => piece.kind === 'template' && new RegExp(`\\b${word}\\b`).test(piece.code));

;// CONCATENATED MODULE: ./build/core/turns.js
/** Lets work that names the same thing take turns, in the order in which it asked. */
class Turns {
    #tails = new Map();
    inTurn(name, work) {
        const result = (this.#tails.get(name) ?? Promise.resolve()).then(work);
        this.#tails.set(name, result.then(() => { }, () => { }));
        return result;
    }
}

;// CONCATENATED MODULE: ./build/log/sink.js

/** Writes, and waits where the reader is slower than the writer. */
async function writeTo(stream, text) {
    if (!stream.write(text) && !stream.destroyed)
        await (0,external_node_events_.once)(stream, 'drain').catch(() => { });
}
const plainSink = {
    open: (title) => void process.stderr.write(`==> ${title}\n`),
    write: (channel, text) => writeTo(channel === 'stdout' || channel === 'plan' ? process.stdout : process.stderr, text),
    close: () => { },
};

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(6698);
;// CONCATENATED MODULE: ./build/log/capture.js

// The streams are the process's, so this cannot belong to one run. It holds no run's state: each receiver travels
// with its own async context.
const receivers = new external_node_async_hooks_.AsyncLocalStorage();
let installed = false;
function install() {
    installed = true;
    // It would end every other target too, under a running Terraform, and could pass for success.
    const exit = process.exit.bind(process);
    process.exit = (code) => {
        if (receivers.getStore())
            throw new Error(`it called process.exit(${code ?? ''}); return or throw instead`);
        return exit(code);
    };
    for (const name of ['stdout', 'stderr']) {
        const original = process[name].write.bind(process[name]);
        process[name].write = (chunk, ...rest) => {
            const receiver = receivers.getStore();
            if (!receiver)
                return original(chunk, ...rest);
            const encoding = typeof rest[0] === 'string' ? rest[0] : 'utf8';
            receiver(name, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk));
            const callback = rest.at(-1);
            if (typeof callback === 'function')
                process.nextTick(callback);
            return true;
        };
    }
}
/** Sends what `work` prints, now or later, to `receiver`, while other work prints as before. It cannot end the process. */
function capturePrints(receiver, work) {
    if (!installed)
        install();
    return receivers.run(receiver, work);
}
const uncaptured = (work) => (installed ? receivers.run(undefined, work) : work());

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
;// CONCATENATED MODULE: ./build/process/child.js




const POLL_MS = 100;
const isWindows = process.platform === 'win32';
/** A second interrupt would make Terraform abandon its work. Windows has no gentle signal to send at all. */
const needsInterrupt = (foreground, signal) => !isWindows && !(foreground && signal?.reason === 'SIGINT');
function interrupt(child, { foreground, signal }) {
    if (child.pid === undefined || !needsInterrupt(foreground, signal))
        return;
    try {
        process.kill(foreground ? child.pid : -child.pid, 'SIGINT');
    }
    catch {
        // It has just ended.
    }
}
/** Reads the pipes to their end, or until they fall silent after the exit: a background process may hold them open. */
async function drainPipes(child, exited, onOutput) {
    let [chunks, busy, abandoned] = [0, 0, false];
    const pipes = ['stdout', 'stderr'].flatMap((name) => child[name] ? [{ name, pipe: child[name] }] : []);
    const ended = Promise.all(pipes.map(async ({ name, pipe }) => {
        for await (const chunk of pipe) {
            [chunks, busy] = [chunks + 1, busy + 1];
            if (!abandoned)
                await onOutput(name, chunk);
            busy--;
        }
    })).then(() => true);
    await Promise.race([exited, ended.then(() => exited)]);
    for (let seen = -1; seen !== chunks || busy > 0; await (0,promises_.setImmediate)()) {
        seen = chunks;
        if (await Promise.race([ended, (0,promises_.setTimeout)(2 * POLL_MS, false, { ref: false })]))
            return;
    }
    abandoned = true;
    for (const { pipe } of pipes)
        pipe.unref();
}
async function followFile(file, exited, onChunk) {
    const done = exited.then(() => true);
    for (let start = 0, last = false; !last;) {
        last = await Promise.race([done, (0,promises_.setTimeout)(POLL_MS, false)]);
        for await (const chunk of external_node_fs_.createReadStream(file, { start })) {
            start += chunk.length;
            await onChunk(chunk);
        }
    }
}
/** Resolves to the exit code, or 128 and the signal's number. Rejects only where the program cannot be started. */
async function runChild(command, args, options) {
    const { cwd, env, onOutput, stdoutFile, journal, signal } = options;
    // Node cannot start a .cmd file, as in node_modules/.bin, without a shell and its quoting.
    const start = isWindows ? (await __nccwpck_require__.e(/* import() */ 546).then(__nccwpck_require__.t.bind(__nccwpck_require__, 546, 19))).default : external_node_child_process_namespaceObject.spawn;
    const file = journal ?? stdoutFile;
    const descriptor = file === undefined ? undefined : external_node_fs_.openSync(file, 'w', 0o600);
    const usual = onOutput ? 'pipe' : 'inherit';
    const stdio = [
        options.inheritStdin ? 'inherit' : 'ignore',
        descriptor ?? usual,
        journal ? descriptor : usual,
    ];
    let child;
    try {
        child = start(command, args, { cwd, env, stdio, detached: !options.foreground && !isWindows });
    }
    finally {
        if (descriptor !== undefined)
            external_node_fs_.closeSync(descriptor);
    }
    const onAbort = () => interrupt(child, options);
    signal?.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', reject);
        child.once('exit', (code, killedBy) => resolve(code ?? 128 + (killedBy ? external_node_os_.constants.signals[killedBy] : 0)));
    }).finally(() => signal?.removeEventListener('abort', onAbort));
    if (journal && onOutput) {
        external_node_fs_.writeFileSync(`${journal}.pid`, String(child.pid));
        await followFile(journal, exited, (chunk) => onOutput('stdout', chunk));
        external_node_fs_.rmSync(`${journal}.pid`);
    }
    else if (onOutput) {
        await drainPipes(child, exited, onOutput);
    }
    return exited;
}

;// CONCATENATED MODULE: ./build/process/program.js


class ProgramError extends Error {
    exitCode;
    stderr;
    stdout;
    name = 'ProgramError';
    constructor(message, 
    /** 127 where the program could not be started. */
    exitCode, stderr, stdout = '') {
        super(message);
        this.exitCode = exitCode;
        this.stderr = stderr;
        this.stdout = stdout;
    }
}
const KEPT_BYTES = 1 << 20;
async function start(command, args, options, capture) {
    const kept = { stdout: [], stderr: [] };
    let stderrBytes = 0;
    const cwd = options.cwd ?? process.cwd();
    const code = await runChild(command, args, {
        cwd,
        env: { ...process.env, ...options.env },
        inheritStdin: !capture,
        foreground: true,
        // Output goes through this process's streams, so that inside a module's function it joins the target's log.
        onOutput(stream, chunk) {
            if (!capture)
                process[stream].write(chunk);
            if (capture || stream === 'stderr')
                kept[stream].push(chunk);
            if (stream === 'stderr')
                stderrBytes += chunk.length;
            while (stderrBytes > KEPT_BYTES)
                stderrBytes -= kept.stderr.shift()?.length ?? 0;
        },
    }).catch((thrown) => {
        throw new ProgramError(`cannot start ${command} in ${cwd}: ${(0,core_problems/* messageOf */.bD)(thrown)}`, 127, '');
    });
    const [stdout, stderr] = [Buffer.concat(kept.stdout).toString(), Buffer.concat(kept.stderr).toString()];
    if (code === 0)
        return stdout;
    throw new ProgramError(`${command} exited with code ${code}${capture ? `\n${stderr}`.trimEnd() : ''}`, code, stderr, stdout);
}
/** Runs a program, with no shell, and shows its output. Rejects with a `ProgramError` unless it exits with 0. */
async function run(command, args = [], options = {}) {
    await start(command, args, options, false);
}
/** As `run`, but prints nothing and resolves to the program's stdout. */
const execute = (command, args = [], options = {}) => start(command, args, options, true);

;// CONCATENATED MODULE: ./build/steps/failure.js



/** Ends a target as failed. A module's function can catch it as a `ProgramError`. */
class StepFailure extends ProgramError {
    failure;
    declined;
    constructor(failure, 
    /** The step ran and said no, as a `condition` may. Anything else is a fault even there. */
    declined = false) {
        super(failure.message, failure.exitCode ?? 1, failure.output ?? '');
        this.failure = failure;
        this.declined = declined;
    }
}
/** Ends a target without a fault of its own. It is a `UserError` so that it passes through templates. */
class Stop extends core_problems/* UserError */.yo {
    status;
    reason;
    constructor(status, reason) {
        super([{ severity: 'warning', message: reason }]);
        this.status = status;
        this.reason = reason;
    }
}
function problemFailure({ message, fix, at }, root) {
    if (!at)
        return { message, fix };
    const file = (0,core_problems/* displayPath */.Gt)(external_node_path_.resolve(at.source.file), root);
    return { message, fix, output: (0,core_problems/* excerpt */.Kb)(at).join('\n') || undefined, file, ...(0,core_problems/* position */.G1)(at) };
}
function failureOf(thrown, root) {
    if (thrown instanceof StepFailure)
        return thrown.failure;
    const [problem] = thrown instanceof core_problems/* UserError */.yo ? thrown.problems : [];
    return problem ? problemFailure(problem, root) : { message: (0,core_problems/* messageOf */.bD)(thrown) };
}

;// CONCATENATED MODULE: ./build/steps/task.js


const siteOf = (task) => ({ task, env: {}, inHook: false, actions: [] });
const directoryOf = ({ cwd, task }) => cwd ?? task.scope.directory;
function stopIfCancelled({ signal }) {
    if (signal?.aborted)
        throw new Stop('cancelled', 'the run was cancelled');
}
/** Says what the engine does, unless `config.logLevel` asks for less. */
async function note({ host, scope, log }, text, level = 'info') {
    if (host.verbose || isLogged(level, scope.text(['config', 'logLevel'])))
        await log.write('note', `${text}\n`);
}

;// CONCATENATED MODULE: ./build/process/captured.js


/** Runs a short command silently. A missing program is exit code 127. */
async function captured(command, args, cwd, env) {
    const defined = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined));
    const { getExecOutput } = await __nccwpck_require__.e(/* import() */ 260).then(__nccwpck_require__.bind(__nccwpck_require__, 1260));
    try {
        // The toolkit reads the command as a command line, in which a path's spaces need quotes.
        return await getExecOutput(`"${command}"`, [...args], {
            cwd,
            env: defined,
            silent: true,
            ignoreReturnCode: true,
        });
    }
    catch {
        return { exitCode: 127, stdout: '', stderr: `${command} could not be started` };
    }
}
/** What git prints, without its last line end. Undefined where it fails. */
async function git(args, cwd, env) {
    const { exitCode, stdout } = await captured('git', args, cwd, env);
    return exitCode === 0 ? stdout.replace(/\r?\n$/, '') : undefined;
}
/** The commit that is checked out. Every run needs it, and the usual layouts can be read without starting git. */
async function headCommit(repository, env) {
    const read = (name) => external_node_fs_.readFileSync(external_node_path_.join(repository, '.git', name), 'utf8').trim();
    try {
        const head = read('HEAD');
        const commit = head.startsWith('ref: ') ? read(head.slice(5)) : head;
        if (/^[0-9a-f]{40,64}$/.test(commit) && env.GIT_DIR === undefined)
            return commit;
    }
    catch {
        // A worktree, packed refs or no commit yet.
    }
    return git(['rev-parse', '--verify', '-q', 'HEAD'], repository, env);
}
/** The bytes of each file at `commit`, from one process. */
async function blobsAt(commit, names, cwd) {
    const { exec } = await __nccwpck_require__.e(/* import() */ 260).then(__nccwpck_require__.bind(__nccwpck_require__, 1260));
    const chunks = [];
    const input = Buffer.from(names.map((name) => `${commit}:${name}\n`).join(''));
    if (names.length > 0) {
        await exec('git', ['cat-file', '--batch', '--follow-symlinks'], {
            cwd,
            input,
            silent: true,
            listeners: { stdout: (chunk) => chunks.push(chunk) },
        });
    }
    const output = Buffer.concat(chunks);
    let at = 0;
    return names.map(() => {
        const start = output.indexOf('\n', at) + 1;
        // A link that leads nowhere has a size too, and a path as its content.
        const [, blob, size] = /^\w+ (blob )?(?:\w+ )?(\d+)\n$/.exec(output.toString('utf8', at, start)) ?? [];
        at = size === undefined ? start : start + Number(size) + 1;
        return blob === undefined ? undefined : output.subarray(start, at - 1);
    });
}

;// CONCATENATED MODULE: ./build/process/find-program.js


/** Windows spells it Path. */
const pathVariable = (env) => process.platform === 'win32'
    ? (Object.keys(env).findLast((name) => name.toUpperCase() === 'PATH') ?? 'PATH')
    : 'PATH';
function isExecutable(file) {
    try {
        if (!external_node_fs_.statSync(file, { throwIfNoEntry: false })?.isFile())
            return false;
        external_node_fs_.accessSync(file, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** The file that running `command` would start. */
function findProgram(command, env, cwd) {
    const endings = process.platform === 'win32' ? [...(env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';'), ''] : [''];
    const directories = /[\\/]/.test(command)
        ? ['']
        : (env[pathVariable(env)] ?? '').split(external_node_path_.delimiter).filter(Boolean);
    return directories
        .flatMap((directory) => endings.map((ending) => external_node_path_.resolve(cwd, directory, command + ending)))
        .find(isExecutable);
}

;// CONCATENATED MODULE: ./build/terraform/binary.js




/** As `findProgram`, but past the wrapper of setup-terraform or setup-opentofu, which hides exit code 2. */
function findBinary(command, env, cwd) {
    const found = findProgram(command, env, cwd);
    const name = found && /^(terraform|tofu)(\.\w+)?$/.exec(external_node_path_.basename(found))?.[1];
    if (!found || !name)
        return found;
    const beside = findProgram(external_node_path_.join(external_node_path_.dirname(found), `${name}-bin`), env, cwd);
    const variable = `${name.toUpperCase()}_CLI_PATH`;
    const home = env[variable];
    if (beside || !home)
        return beside ?? found;
    const isWrapper = external_node_fs_.statSync(found).size < 5_000_000 && external_node_fs_.readFileSync(found).includes(variable);
    return (isWrapper ? findProgram(external_node_path_.join(home, `${name}-bin`), env, cwd) : undefined) ?? found;
}
async function versionOf(binary, directory, env) {
    const { stdout } = await captured(binary, ['version'], directory, {
        ...env,
        CHECKPOINT_DISABLE: '1',
        TF_CLI_ARGS: undefined,
    });
    return /^\w+ v(\d+\.\d+\.\d+(?:-[\w.]+)?)/m.exec(stdout)?.[1];
}

// EXTERNAL MODULE: ./build/terraform/constraint.js
var terraform_constraint = __nccwpck_require__(6996);
// EXTERNAL MODULE: ./build/terraform/module.js
var terraform_module = __nccwpck_require__(2095);
;// CONCATENATED MODULE: ./build/terraform/version.js



const FILE_OF = { terraform: '.terraform-version', tofu: '.opentofu-version' };
const VERSION_FILES = Object.values(FILE_OF);
/** The nearest version file for one of `products`, looking no higher than the git root. */
function findVersionFile(directory, products) {
    const top = gitRoot(directory);
    for (const above of upwards(directory)) {
        for (const product of products) {
            const file = external_node_path_.join(above, FILE_OF[product]);
            const bytes = readFromDisk(file);
            const text = bytes && decode(file, bytes).text.replace(/#.*/g, '').trim();
            if (text)
                return { product, file, text };
        }
        if (above === top)
            break;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/operations/binaries.js








const REQUIRED = 'required_version';
const productOf = (name) => (name === 'terraform' || name === 'tofu' ? name : undefined);
/** Finds or installs each step's Terraform. */
class Binaries {
    options;
    constructor(options) {
        this.options = options;
    }
    /** The Terraform for a step: the one on PATH where it is a wanted version, else a release that is. */
    async find(request, mayDownload) {
        const { task, directory } = request;
        const { host } = task;
        const { name, wish } = this.#wishOf(request);
        if (host.dryRun)
            return { name, command: name };
        task.installed = undefined;
        const env = request.environment();
        const found = findBinary(name, env, directory);
        const newest = wish?.text === 'latest';
        const constraint = wish && !newest ? (0,terraform_constraint/* parseConstraint */.F)(wish.text, wish.source !== REQUIRED) : undefined;
        // Terraform has its own words for a required_version that it cannot read.
        if (wish && !newest && !constraint && wish.source !== REQUIRED) {
            (0,core_problems/* fail */.fJ)(`${wish.source} is "${wish.text}", which is no version or constraint`, wish.at, 'Write one such as 1.11.4, "~> 1.11" or latest.');
        }
        if (found && !constraint && !newest)
            return { name, command: found };
        // A version manager's shim answers by the directory, but the same for the same wish.
        const present = found && (await task.memo.once(['version', found, wish?.text], () => versionOf(found, directory, env)));
        if (found && present && (constraint?.allows(present) || constraint?.allows(present.replace(/-.*/, '')))) {
            return { name, command: found };
        }
        const state = found
            ? `${name} on PATH is ${present ? `version ${present}` : 'of no known version'}`
            : `${name} was not found on PATH`;
        const wanted = wish ? `${wish.source} wants ${wish.text}; ${state}` : state;
        const product = productOf(name) ??
            (0,core_problems/* fail */.fJ)(wanted, wish?.at, 'Only terraform and tofu can be installed. Check terraform.terraformCommand.');
        try {
            const command = await this.#obtain(task, product, constraint, !mayDownload ? 'cache' : newest ? 'site' : 'either');
            task.installed = external_node_path_.dirname(command);
            return { name, command };
        }
        catch (thrown) {
            stopIfCancelled(host);
            if (!(thrown instanceof core_problems/* UserError */.yo))
                throw thrown;
            return (0,core_problems/* fail */.fJ)(`${wanted}, and none could be installed: ${thrown.problems[0]?.message}`, wish?.at, 'Put a suitable one on PATH, or check the version and TERRASCRIPT_MIRROR.');
        }
    }
    /** The binary's name, and the version that is wanted of it, if any. */
    #wishOf(request) {
        const { task, directory } = request;
        const { scope } = task;
        const named = request.namedBinary ?? scope.text(['terraform', 'terraformCommand']);
        const products = named === undefined ? ['terraform', 'tofu'] : [productOf(named) ?? []].flat();
        const file = task.memo.once(['version file', directory, products], () => findVersionFile(directory, products));
        const name = named ?? file?.product ?? 'terraform';
        const stated = [
            { text: this.options.version, source: 'terraform-version' },
            {
                text: scope.text(['terraform', 'version']),
                source: 'terraform.version',
                at: scope.raw(['terraform', 'version'])?.at,
            },
            { text: file?.text, source: (0,core_problems/* displayPath */.Gt)(file?.file ?? '', this.options.repository) },
        ].find((each) => Boolean(each.text));
        // tfenv's words for "whatever the configuration allows".
        if (stated && !/^(min-required|latest-allowed)$/.test(stated.text))
            return { name, wish: stated };
        const required = productOf(name)
            ? (0,terraform_module/* withLocalModules */.rD)(request.module).flatMap((module) => (0,terraform_module/* requiredVersions */.qM)(module, name))
            : [];
        return {
            name,
            wish: required.length > 0 ? { text: [...new Set(required)].join(', '), source: REQUIRED } : undefined,
        };
    }
    async #obtain(task, product, constraint, where) {
        const { cachedBinary, cachedVersions, install, publishedVersions } = await __nccwpck_require__.e(/* import() */ 387).then(__nccwpck_require__.bind(__nccwpck_require__, 1387));
        const { memo } = task;
        const { env, signal } = task.host;
        const allows = (version) => constraint?.allows(version) ?? !version.includes('-');
        // What was there at the start, so that a target's version does not depend on which target came first.
        const cached = memo.once(['cached', product], () => cachedVersions(product, env));
        const published = () => memo.once(['published', product], () => publishedVersions(product, { env, signal }));
        const present = where === 'site' ? undefined : cached.find(allows);
        if (where === 'cache' && present === undefined)
            (0,core_problems/* fail */.fJ)('none is in the cache');
        const version = present ?? constraint?.exact ?? (await published()).find(allows);
        if (version === undefined || !allows(version))
            return (0,core_problems/* fail */.fJ)('no release for this platform matches');
        if (cached.includes(version))
            return cachedBinary(product, version, env);
        return memo.once(['install', product, version], () => this.#withProgress(task, `Downloading ${product} ${version}`, (onProgress) => install(product, version, { env, signal, onProgress })));
    }
    /** Shows a download as it goes. A held log would show it only afterwards, so a parallel run gets a block for it. */
    #withProgress(task, title, work) {
        const { sink, turns } = this.options;
        function run(say) {
            let shown = 0;
            return work((share) => {
                const quarter = Math.floor(share * 4);
                if (quarter > shown)
                    say(`  ${(shown = quarter) * 25}%`);
            });
        }
        if (task.host.serial)
            return note(task, title).then(() => run((text) => note(task, text)));
        return uncaptured(() => turns.inTurn('log', () => {
            sink.open(title);
            return run((text) => sink.write('note', `${text}\n`)).finally(() => sink.close());
        }));
    }
}

;// CONCATENATED MODULE: ./build/core/memo.js
/** Remembers one value for each key, for as long as a run lasts. */
class Memo {
    #values = new Map();
    once(key, make) {
        const name = JSON.stringify(key);
        if (!this.#values.has(name))
            this.#values.set(name, make());
        return this.#values.get(name);
    }
}

;// CONCATENATED MODULE: ./build/config/words.js



const ASSIGNMENT = /^[A-Za-z_]\w*=/;
/** Splits with POSIX quoting. A template is one piece, whatever it holds. With `literal`, nothing else is special. */
function splitWords(source, literal = false) {
    const text = source.trim() + (/(^|[^\\])(\\\\)*\\$/.test(source.trim()) ? source.charAt(source.trimEnd().length) : '');
    const words = [];
    const commands = [0];
    let word;
    let quote;
    let shell = !literal && ASSIGNMENT.test(text);
    const add = (piece) => {
        if (!word)
            words.push((word = []));
        const last = word.at(-1);
        if (piece.kind === 'text' && last?.kind === 'text') {
            word[word.length - 1] = { kind: 'text', text: last.text + piece.text };
        }
        else
            word.push(piece);
    };
    const addText = (characters) => add({ kind: 'text', text: characters });
    for (let at = 0; at < text.length; at++) {
        const [character, next] = [text.charAt(at), text.charAt(at + 1)];
        const special = literal ? undefined : character + next === '{{' ? templateAt(text, at) : variableAt(text, at);
        if (special) {
            add(special);
            at += special.text.length - 1;
        }
        else if (!literal && character + next === '$$') {
            addText(text.charAt(at++));
        }
        else if (character === '\\' && quote !== "'" && next !== '' && (!quote || '"\\$`\n'.includes(next))) {
            if (text[++at] !== '\n')
                addText(next);
        }
        else if (character === quote) {
            quote = undefined;
        }
        else if (quote) {
            shell ||= !literal && quote === '"' && (character === '`' || /^\$[({]/.test(character + next));
            addText(character);
        }
        else if (character === '"' || character === "'") {
            quote = character;
            addText('');
        }
        else if (!literal && '|&;<>()`\n'.includes(character)) {
            [shell, word] = [true, undefined];
            if (!'<>'.includes(character))
                commands.push(words.length);
        }
        else if (' \t\r\n'.includes(character)) {
            word = undefined;
        }
        else {
            shell ||= !literal && character + next === '${';
            addText(character);
        }
    }
    const tidy = (pieces) => (pieces.length > 1 ? pieces.filter((piece) => piece.text !== '') : pieces);
    return { words: words.map(tidy), shell, commands, unclosed: quote };
}
/** A word's text, where it has no template or variable. */
const plainText = (word) => word?.every(({ kind }) => kind === 'text') ? word.map(({ text }) => text).join('') : undefined;
/** The words of a string in which only quoting is special. */
function literalWords(text) {
    const { words, unclosed } = splitWords(text, true);
    if (unclosed)
        (0,core_problems/* fail */.fJ)(`the quote ${unclosed} is not closed in: ${text}`);
    return words.map((word) => plainText(word) ?? '');
}
/** Expands once. A value is never split, except that a list alone in its word becomes several. */
function expandWord(word, scope, at) {
    const [only] = word;
    if (word.length === 1 && only?.kind === 'template') {
        const value = scope.evaluate(only, at);
        if (value !== null)
            return Array.isArray(value) ? value.map(toText) : [toText(value)];
    }
    const textOf = (piece) => {
        if (piece.kind === 'variable')
            return scope.variable(piece.name) ?? '';
        return piece.kind === 'template' ? scope.evaluateText(piece, at) : piece.text;
    };
    return [word.map(textOf).join('')];
}

;// CONCATENATED MODULE: ./build/terraform/flags.js

/** Flags whose value may be the next word. */
const TAKES_VALUE = new Set([
    ...['var', 'var-file', 'target', 'target-file', 'exclude', 'exclude-file', 'replace', 'parallelism', 'out'],
    ...['state', 'state-out', 'backup', 'lock-timeout', 'generate-config-out', 'backend-config', 'plugin-dir'],
]);
function parseFlags(args) {
    const flags = [];
    for (let index = 0; index < args.length; index++) {
        const word = args[index] ?? '';
        const [, name, value] = /^--?([\w-]+)(?:=(.*))?$/s.exec(word) ?? [];
        const next = name !== undefined && value === undefined && TAKES_VALUE.has(name) ? args[++index] : undefined;
        flags.push({ name, value: value ?? next, words: next === undefined ? [word] : [word, next] });
    }
    return flags;
}
const findFlag = (args, name) => parseFlags(args).findLast((flag) => flag.name === name);
const flagValues = (args, name) => parseFlags(args).flatMap((flag) => (flag.name === name && flag.value !== undefined ? [flag.value] : []));
/** Whether a boolean flag is given and true, by Go's spellings. */
function isOn(args, name) {
    const flag = findFlag(args, name);
    return flag !== undefined && /^(1|t|true)$/i.test(flag.value ?? 'true');
}
const wantsHelp = (args) => ['help', 'h'].some((name) => findFlag(args, name));
const onlyFlags = (args, names) => parseFlags(args).flatMap(({ name, words }) => (name !== undefined && names.includes(name) ? words : []));
const withoutFlags = (args, names) => parseFlags(args).flatMap(({ name, words }) => (name !== undefined && names.includes(name) ? [] : words));
/** The saved plan that `apply` is given, if any. */
const savedPlanOf = (args) => parseFlags(args).find(({ name }) => name === undefined)?.words[0];
/** What Terraform itself puts before a subcommand's own arguments. */
const argumentsFromEnvironment = (env, subcommand) => literalWords(`${env[`TF_CLI_ARGS_${subcommand}`] ?? ''} ${env.TF_CLI_ARGS ?? ''}`);

;// CONCATENATED MODULE: ./build/terraform/state-location.js



/** For each backend, the settings and the variables that say where the state is, as opposed to how to reach it. */
const WHERE = {
    s3: [/^(bucket|key|workspace_key_prefix|endpoint)$/, /^AWS_(S3_ENDPOINT|ENDPOINT_URL(_S3)?)$/],
    gcs: [/^(bucket|prefix)$/],
    azurerm: [/^(storage_account_name|container_name|key)$/],
    http: [/^address$/],
    consul: [/^(address|path|datacenter)$/, /^CONSUL_HTTP_ADDR$/],
    pg: [/^(conn_str|schema_name)$/, /^PG(_CONN_STR|_SCHEMA_NAME|HOST|PORT|DATABASE)$/],
    kubernetes: [
        /^(secret_suffix|namespace|host|config_path|config_context)$/,
        /^KUBE_(NAMESPACE|HOST|CTX|CONFIG_PATH)$/,
    ],
    remote: [/^(hostname|organization|workspaces\.(name|prefix))$/],
    cloud: [/^(hostname|organization|workspaces\.name)$/, /^TF_CLOUD_(HOSTNAME|ORGANIZATION)$/],
};
function flattenValues(values, prefix = '') {
    if (Array.isArray(values) && values.length === 1 && isRecord(values[0]))
        return flattenValues(values[0], prefix);
    if (isRecord(values)) {
        return Object.entries(values).flatMap(([name, value]) => flattenValues(value, `${prefix}${name}.`));
    }
    return values === null || values === undefined ? [] : [[prefix.slice(0, -1), toText(values)]];
}
/** The backend that init would set up, going by the configuration alone. */
function declaredBackend(module, settings) {
    if (!module.backend)
        return undefined;
    const files = [settings.backendConfigFile ?? []]
        .flat()
        .map((file) => (0,terraform_module/* readOutline */.pm)(external_node_path_.resolve(module.directory, file)));
    const layers = [module.backend.settings, ...files.map((file) => (0,terraform_module/* flatten */.Bq)(file))].flatMap((layer) => Object.entries(layer));
    return {
        type: module.backend.type,
        settings: Object.fromEntries([...layers, ...flattenValues(settings.backendConfig)]),
    };
}
/** The backend that init did set up in a data directory. */
function initializedBackend(dataDirectory) {
    try {
        const record = JSON.parse((0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, 'terraform.tfstate')) ?? '{}');
        const backend = isRecord(record) ? record.backend : undefined;
        if (!isRecord(backend) || typeof backend.type !== 'string' || backend.type === '')
            return undefined;
        return { type: backend.type, settings: Object.fromEntries(flattenValues(backend.config)) };
    }
    catch {
        return undefined;
    }
}
/** The workspace that `workspace select` or `new` left in a data directory. */
const selectedWorkspace = (dataDirectory) => (0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, 'environment'))?.trim() || undefined;
/** `stateFlag` is the value of `-state`, which only the local backend obeys. */
function stateLocation(backend, workspace, around) {
    const { directory, env, stateFlag } = around;
    const { type, settings } = backend ?? { type: 'local', settings: {} };
    if (type === 'local') {
        const inWorkspace = external_node_path_.join(settings.workspace_dir ?? 'terraform.tfstate.d', workspace, 'terraform.tfstate');
        const file = stateFlag ?? (workspace === 'default' ? (settings.path ?? 'terraform.tfstate') : inWorkspace);
        return { key: external_node_path_.resolve(directory, file), description: `the local file ${file.replaceAll('\\', '/')}` };
    }
    const [names, variables] = WHERE[type] ?? [/^/];
    const all = { ...(type === 'http' && { address: env.TF_HTTP_ADDRESS ?? '' }), ...settings };
    const parts = [
        ...Object.entries(all).filter(([name, value]) => names.test(name) && value !== ''),
        ...Object.entries(env).filter(([name]) => variables?.test(name)),
        // The same key in another S3-compatible store is another state. The block is spelled in several ways.
        ...Object.entries(all).flatMap(([name, value]) => name.startsWith('endpoints') ? (value.match(/https?:[^\s",}]+/g) ?? []).map((url) => ['endpoints', url]) : []),
    ];
    const named = settings['workspaces.name'] !== undefined;
    const shown = all.key ?? all.prefix ?? all['workspaces.name'];
    return {
        key: JSON.stringify([type, named ? '' : workspace, parts.sort()]),
        description: `the ${type} backend${shown ? ` at ${shown}` : ''}, workspace ${workspace}`,
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./build/config/views.js



/** Sections that code may write into without making them first. */
const DEFAULTS = fromPlain({ config: { env: {} }, terraform: { tfVars: {}, tfVarsFiles: [], backendConfig: {}, env: {} } }, { literal: true });
const NOTHING = fromPlain(null, { literal: true });
/** A scope's config as JavaScript objects: reads resolve templates one value at a time, and writes become edits. */
class ConfigViews {
    scope;
    /** Each assignment, with the tree from before it. An object that is replaced keeps its value for whoever holds it. */
    #replaced = [];
    constructor(scope) {
        this.scope = scope;
    }
    /** What code assigns is data: it is never searched for templates. */
    write(path, value) {
        const { scope } = this;
        const node = value === undefined ? undefined : fromPlain(value, { literal: true });
        const [parentPath, key] = [path.slice(0, -1), path.at(-1)];
        // A section that a template computes is fixed first, or the write would replace all of it.
        for (let depth = 1; depth < path.length; depth++) {
            const above = path.slice(0, depth);
            if (scope.raw(above)?.kind === 'scalar')
                scope.edit({ path: above, node: scope.node(above) });
        }
        this.#replaced.push({ path, tree: scope.raw([]) });
        const parent = this.#node(parentPath);
        if (parent?.kind === 'list' && key === 'length') {
            if (value !== parent.items.length) {
                scope.edit({ path: parentPath, node: { ...parent, items: parent.items.slice(0, Number(value)) } });
            }
        }
        else if (parent?.kind === 'list' && Number(key) >= parent.items.length) {
            // unshift and splice write the highest index first.
            const gap = Array(Number(key) - parent.items.length).fill(NOTHING);
            scope.edit({ path: parentPath, node: { kind: 'list', items: [...gap, node ?? NOTHING] }, append: true });
        }
        else if (path.join('.') === 'config' && node?.kind === 'map') {
            scope.edit({ path, node: { ...node, entries: new Map() } });
            for (const [name, inner] of entriesOf(node))
                scope.edit({ path: canonical(['config', name]), node: inner });
        }
        else {
            scope.edit({ path, node: parent?.kind === 'list' ? (node ?? NOTHING) : node });
        }
    }
    at(path, front) {
        const node = this.#node(path);
        if (!node || node.kind === 'scalar')
            return node?.value;
        const isList = node.kind === 'list';
        const made = this.#replaced.length;
        let kept;
        const detached = () => {
            const tree = this.#replaced
                .slice(made)
                .find((write) => write.path.every((key, depth) => key === path[depth]))?.tree;
            const last = tree && getIn(tree, path);
            return (kept ??=
                tree && toPlain(this.scope.resolve(last && !isNull(last) ? last : node, path[0] === 'terraform')));
        };
        const inFront = (key) => front !== undefined && Object.hasOwn(front.values, key);
        const has = (key) => typeof key === 'string' && (inFront(key) || this.#has(path, key));
        const read = (key) => (inFront(key) ? front?.values[key] : this.at(canonical([...path, key])));
        const keys = () => {
            const now = this.#node(path);
            if (isList)
                return [...itemsOf(now).map((_, index) => String(index)), 'length'];
            if (front)
                return [...new Set([...Object.keys(front.values), ...front.keys()])];
            const elsewhere = path.join('.') === 'config' ? TERRAFORM_KEYS_IN_CONFIG.filter(has) : [];
            return [
                ...new Set([
                    ...[getIn(DEFAULTS, path), now].flatMap((map) => entriesOf(map).map(([key]) => key)),
                    ...elsewhere,
                ]),
            ];
        };
        const set = (key, value) => {
            if (typeof key === 'string')
                this.write(canonical([...path, key]), value);
            return typeof key === 'string';
        };
        // console.log looks at a proxy's target and not through its traps.
        const shown = () => (front ? { ...front.values } : toPlain(this.#node(path) ?? node));
        const base = Object.defineProperty(isList ? [] : {}, external_node_util_.inspect.custom, { value: shown, configurable: true });
        const either = (plain, live) => {
            const value = detached();
            return value ? plain(value) : live();
        };
        const get = (key) => isList && key === 'length' ? itemsOf(this.#node(path)).length : has(key) ? read(key) : Reflect.get(base, key);
        const describe = (key) => has(key)
            ? { enumerable: true, configurable: true, get: () => read(key) }
            : Reflect.getOwnPropertyDescriptor(base, key);
        return new Proxy(base, {
            get: (_, key) => either((plain) => Reflect.get(plain, key), () => get(key)),
            has: (_, key) => either((plain) => key in plain, () => has(key) || key in base),
            ownKeys: () => either(Reflect.ownKeys, keys),
            getOwnPropertyDescriptor: (_, key) => either((plain) => Reflect.getOwnPropertyDescriptor(plain, key), () => describe(key)),
            set: (_, key, value) => either((plain) => Reflect.set(plain, key, value), () => set(key, value)),
            deleteProperty: (_, key) => either((plain) => Reflect.deleteProperty(plain, key), () => set(key, undefined)),
        });
    }
    #node(path) {
        return this.scope.node(path) ?? getIn(DEFAULTS, path);
    }
    /** Without evaluating the value itself, which may be a broken template that nobody reads. */
    #has(path, key) {
        const inner = canonical([...path, key]);
        if ((this.scope.raw(inner) ?? getIn(DEFAULTS, inner)) !== undefined)
            return true;
        return this.scope.raw(path)?.kind !== 'map' && this.scope.node(inner) !== undefined;
    }
}

;// CONCATENATED MODULE: ./build/config/context.js



function environmentView(scope, views) {
    return new Proxy({}, {
        get: (_, name) => (typeof name === 'string' ? scope.variable(name) : undefined),
        has: (_, name) => typeof name === 'string' && scope.variable(name) !== undefined,
        ownKeys: () => Object.keys(scope.environment()),
        getOwnPropertyDescriptor(_, name) {
            const value = typeof name === 'string' ? scope.variable(name) : undefined;
            return value === undefined ? undefined : { value, enumerable: true, configurable: true, writable: true };
        },
        set(_, name, value) {
            views.write(['config', 'env', String(name)], value);
            return true;
        },
    });
}
/** What templates, module functions and plugins see. */
function createContext(scope) {
    const views = new ConfigViews(scope);
    const context = {
        get spec() {
            return views.at([]);
        },
        set spec(value) {
            for (const [key, inner] of Object.entries(value))
                views.write(canonical([key]), inner);
        },
        get conf() {
            return views.at(['config']);
        },
        set conf(value) {
            views.write(['config'], value);
        },
        get target() {
            scope.targetReads++;
            const { target } = scope;
            // Any setting can be read through it, but it lists only its own.
            const own = () => entriesOf(getIn(scope.project.spec, ['targets', target?.name ?? ''])).map(([key]) => key);
            return (target && views.at([], { values: { name: target.name, id: target.id }, keys: own }));
        },
        get deps() {
            scope.targetReads++;
            return scope.deps;
        },
        get args() {
            return [...scope.call.args];
        },
        get cwd() {
            return scope.call.cwd ?? scope.directory;
        },
        get cmd() {
            return scope.call.cmd;
        },
        get tf() {
            return scope.terraform?.();
        },
        env: environmentView(scope, views),
    };
    return Object.defineProperty(context, 'context', { value: context });
}

;// CONCATENATED MODULE: ./build/config/scope.js








const ENV = ['config', 'env'];
/** The config as one target, or one project outside any target, sees it. Templates are evaluated on each read. */
class Scope {
    project;
    /** Undefined outside a target, and for the null target. */
    target;
    edits = [];
    /** The command's own, except while an action, a function or a plugin's action has its own. */
    call;
    /** Variables that the engine and its plugins set: above the process's own, below `config.env`. */
    provided = {};
    deps = {};
    /** Makes `context.tf`. Absent where nothing may run. */
    terraform;
    /** Counts reads of names that only a target has. */
    targetReads = 0;
    #base;
    #resolving = [];
    #tree;
    #context;
    constructor({ project, target, env, cmd = '', args = [], edits = [] }) {
        this.project = project;
        this.target = target?.name === NULL_TARGET ? undefined : target;
        this.call = { cmd, args };
        this.#base = env;
        this.#tree = (target ?? project).spec;
        for (const edit of edits)
            this.edit(edit);
    }
    get context() {
        return (this.#context ??= createContext(this));
    }
    /** Where steps run and the .tf files are. */
    get directory() {
        const cwd = this.unlessTargetNeeded(() => this.text(['terraform', 'cwd']));
        return external_node_path_.resolve(this.project.directory, cwd ?? '.');
    }
    async during(call, work) {
        const outer = this.call;
        this.call = { ...outer, ...call };
        try {
            return await work();
        }
        finally {
            this.call = outer;
        }
    }
    edit(edit) {
        this.edits.push(edit);
        const node = edit.append
            ? { kind: 'list', items: [...itemsOf(this.raw(edit.path)), ...itemsOf(edit.node)] }
            : edit.node;
        this.#tree = setIn(this.#tree, edit.path, node);
    }
    /** The node as written. */
    raw(at) {
        return getIn(this.#tree, at);
    }
    /** The node with its own template resolved, but not its children's. */
    node(at) {
        let node = this.#tree;
        for (const key of at) {
            node = child(node, key);
            if (node?.kind === 'scalar')
                node = this.#resolveScalar(node, at[0] === 'terraform');
        }
        return node;
    }
    /** The node with every template inside it resolved. Only Terraform's settings expand `$VAR`. */
    resolve(node, expandVariables = false) {
        if (node.kind === 'scalar')
            return this.#resolveScalar(node, expandVariables);
        return mapChildren(node, (inner) => this.resolve(inner, expandVariables));
    }
    value(at) {
        const node = this.node(at);
        return node && toPlain(this.resolve(node, at[0] === 'terraform'));
    }
    text(at) {
        const node = this.node(at);
        if (!node || isNull(node))
            return undefined;
        return node.kind === 'scalar' ? node.text : (0,core_problems/* fail */.fJ)(`${at.join('.')} must be text, not a ${node.kind}`, node.at);
    }
    texts(at) {
        const node = this.node(at);
        const items = itemsOf(node && this.resolve(node, at[0] === 'terraform')).flatMap(itemsOf);
        return items.map((item) => (item.kind === 'scalar' ? item.text : (0,core_problems/* fail */.fJ)(`${at.join('.')} must list text`, item.at)));
    }
    flag(at) {
        const text = this.text(at);
        if (text === undefined)
            return undefined;
        if (text === '')
            return false;
        return parseFlag(text) ?? (0,core_problems/* fail */.fJ)(`${at.join('.')} must be true or false, not "${text}"`, this.raw(at)?.at);
    }
    /** A variable as a step would get it. An entry of `config.env` that reads itself gets the value it replaces. */
    variable(name) {
        if (this.call.env?.[name] !== undefined)
            return this.call.env[name];
        const map = this.raw(ENV);
        const entry = map && !this.#resolving.includes(map) ? child(this.node(ENV), name) : undefined;
        const own = entry && !this.#resolving.includes(entry) ? this.#variableText(entry, false) : undefined;
        return own ?? this.provided[name] ?? this.#base[name];
    }
    /** A map of variables, such as `config.env`. Outside a target, the entries that need one are left out. */
    variables(map, expandVariables = false) {
        const resolved = map?.kind === 'scalar' ? this.unlessTargetNeeded(() => this.resolve(map)) : map;
        if (resolved && resolved.kind !== 'map' && !isNull(resolved))
            (0,core_problems/* fail */.fJ)('env must be a map', resolved.at);
        const variables = {};
        for (const [name, node] of entriesOf(resolved)) {
            const text = this.#variableText(node, expandVariables);
            if (text !== undefined)
                variables[name] = text;
        }
        return variables;
    }
    /** What this scope adds to the process's environment. */
    ownVariables() {
        return { ...this.provided, ...this.variables(this.raw(ENV)) };
    }
    environment() {
        return { ...this.#base, ...this.ownVariables() };
    }
    /** Evaluates one template. `at` is the value that holds it. */
    evaluate(template, at) {
        const place = narrow(at, template.text);
        const evaluator = template_compile(template.code);
        if (typeof evaluator !== 'function') {
            const reason = template.text.endsWith('}}') ? `is not JavaScript: ${evaluator.message}` : 'has no closing }}';
            return (0,core_problems/* fail */.fJ)(`the template ${template.text} ${reason}`, place, "For plain braces, write {{ '{{' }}.");
        }
        const reads = this.targetReads;
        let value;
        try {
            value = evaluator(this.context);
        }
        catch (thrown) {
            if (thrown instanceof core_problems/* UserError */.yo)
                throw thrown;
            const fix = !this.target && this.targetReads > reads ? 'There is no target here.' : undefined;
            return (0,core_problems/* fail */.fJ)(`the template ${template.text} failed: ${(0,core_problems/* messageOf */.bD)(thrown)}`, place, fix);
        }
        if (value === undefined) {
            (0,core_problems/* fail */.fJ)(`the template ${template.text} is undefined`, place, 'Check the name, or give a default with ??.');
        }
        if (value instanceof Promise || typeof value === 'function') {
            (0,core_problems/* fail */.fJ)(`the template ${template.text} gives a ${typeof value === 'function' ? 'function' : 'promise'}`, place);
        }
        return value;
    }
    /** A template's value as part of a longer text, where null would silently leave a gap. */
    evaluateText(template, at) {
        const value = this.evaluate(template, at);
        if (value !== null)
            return toText(value);
        return (0,core_problems/* fail */.fJ)(`the template ${template.text} is null`, narrow(at, template.text), 'Give a default with ??.');
    }
    #variableText(node, expandVariables) {
        const resolved = this.unlessTargetNeeded(() => this.resolve(node, expandVariables));
        if (!resolved || isNull(resolved))
            return undefined;
        return resolved.kind === 'scalar' ? resolved.text : toText(toPlain(resolved));
    }
    /** Outside a target, gives undefined for what fails for want of one. */
    unlessTargetNeeded(read) {
        const reads = this.targetReads;
        try {
            return read();
        }
        catch (thrown) {
            if (this.target || this.targetReads === reads)
                throw thrown;
            return undefined;
        }
    }
    #resolveScalar(node, expandVariables) {
        if (node.literal || !(node.text.includes('{{') || (expandVariables && node.text.includes('$'))))
            return node;
        if (this.#resolving.includes(node)) {
            const cycle = [...this.#resolving.slice(this.#resolving.indexOf(node)), node];
            const names = cycle.map(({ keyAt }) => keyAt?.source.text.slice(keyAt.start, keyAt.end) ?? '…');
            (0,core_problems/* fail */.fJ)(`templates form a cycle: ${names.join(' → ')}`, node.at);
        }
        this.#resolving.push(node);
        try {
            const pieces = piecesOf(node.text);
            const textOf = (piece) => {
                if (piece.kind === 'template')
                    return this.evaluateText(piece, node.at);
                return (piece.kind === 'variable' && expandVariables ? this.variable(piece.name) : undefined) ?? piece.text;
            };
            const [only] = pieces;
            const single = pieces.length === 1 && only?.kind === 'template';
            const value = single ? this.evaluate(only, node.at) : pieces.map(textOf).join('');
            return { ...fromPlain(value, { at: node.at, literal: true }), keyAt: node.keyAt };
        }
        finally {
            this.#resolving.pop();
        }
    }
}
/** The place of `text` inside a value, where quoting has not changed it. */
function narrow(at, text) {
    const offset = at?.source.text.slice(at.start, at.end).indexOf(text) ?? -1;
    return at && offset >= 0 ? { ...at, start: at.start + offset, end: at.start + offset + text.length } : at;
}

;// CONCATENATED MODULE: ./build/select/inspection.js




/** Stand-ins for outputs, where settings are shown or compared and nothing is run. */
function placeholderOutputs(target) {
    const outputsOf = (name) => new Proxy({}, { get: (_, key) => (typeof key === 'string' ? `<${name}.${key} for ${target.id}>` : undefined) });
    return Object.fromEntries(entriesOf(child(target.spec, 'dependsOn')).map(([name]) => [name, outputsOf(name)]));
}
/** A scope for looking at a target without running anything. */
function inspectionScope(target, env) {
    const scope = new Scope({ project: target.project, target, env });
    scope.deps = placeholderOutputs(target);
    Object.assign(scope.provided, {
        TERRASCRIPT_TARGET: target.name,
        TERRASCRIPT_TARGET_ID: target.id,
        TERRASCRIPT_ROOT: rootOf(target.project).directory,
    });
    return scope;
}
/** Undefined where a template cannot be resolved without a run. */
const ifResolvable = (read) => (0,core_problems/* collecting */.HI)([], read);
/** A target's directory, as far as its config alone can tell. */
const plainDirectory = (target, env) => ifResolvable(() => inspectionScope(target, env).directory) ?? target.project.directory;

;// CONCATENATED MODULE: ./build/terraform/settings.js



const at = (key) => ['terraform', key];
function mapSetting(scope, key) {
    const node = scope.node(at(key));
    if (!node || isNull(node))
        return {};
    const resolved = scope.resolve(node, true);
    const values = toPlain(resolved);
    if (!isRecord(values))
        return (0,core_problems/* fail */.fJ)(`terraform.${key} must be a map`, node.at);
    for (const [name] of entriesOf(resolved)) {
        if (name.includes('='))
            (0,core_problems/* fail */.fJ)(`"${name}" cannot be a name in terraform.${key}`, child(node, name)?.keyAt);
    }
    return values;
}
/** A scope's settings. Each is resolved when it is read, so `init` never evaluates a variable's template. */
function settingsOf(scope) {
    return {
        get tfVars() {
            return mapSetting(scope, 'tfVars');
        },
        get tfVarsFiles() {
            return scope.texts(at('tfVarsFiles'));
        },
        get backendConfig() {
            return mapSetting(scope, 'backendConfig');
        },
        get backendConfigFile() {
            return scope.texts(at('backendConfigFile'));
        },
        get autoApprove() {
            return scope.flag(at('autoApprove'));
        },
        get autoApproveApply() {
            return scope.flag(at('autoApproveApply'));
        },
        get autoApproveDestroy() {
            return scope.flag(at('autoApproveDestroy'));
        },
    };
}
/** An empty name would silently mean the default workspace, which is somebody else's state. */
function workspaceOf(scope) {
    const name = scope.text(at('workspace'));
    const written = scope.raw(at('workspace'));
    if (written && !name)
        (0,core_problems/* fail */.fJ)('terraform.workspace is empty', written.at, 'Write "default" for the default workspace.');
    return name;
}

;// CONCATENATED MODULE: ./build/operations/state-claims.js








function variablesOf(scope, env, args) {
    const { tfVars = {}, tfVarsFiles } = settingsOf(scope);
    const fromEnvironment = Object.entries(env).filter(([name]) => /^TF_(VAR_|CLI_ARGS)/.test(name));
    const sorted = (entries) => entries.sort(([a], [b]) => (a < b ? -1 : 1));
    return toJson([
        sorted(Object.entries(tfVars)),
        tfVarsFiles,
        sorted(fromEnvironment),
        onlyFlags(args, ['var', 'var-file']),
    ]);
}
function conflict(own, other) {
    const differ = own.directory !== other.directory
        ? 'are in different directories'
        : own.inputs !== other.inputs && 'have different variables';
    if (own.target === other.target ||
        own.location.key !== other.location.key ||
        !differ ||
        (own.shared && other.shared)) {
        return undefined;
    }
    const names = [own.target.id, other.target.id].sort().join(' and ');
    const cure = own.directory === other.directory ? 'terraform.workspace: "{{ target.name }}", or ' : '';
    return (0,core_problems/* error */.z3)(`${names} ${differ} but would share one state (${own.location.description}), so each would destroy the other's resources`, [own, other].sort((a, b) => (a.target.id < b.target.id ? -1 : 1))[1]?.target.at, `Give each its own state, with ${cure}a backendConfig key that holds {{ target.id }}. If they share on purpose, set terraform.sharedState: true.`);
}
/** The claim that a target's config alone makes. Undefined where that cannot be told. */
function predictClaim(target, base, moduleAt) {
    // Another target's broken template is not the running one's failure.
    return ifResolvable(() => {
        const scope = inspectionScope(target, base);
        const { directory } = scope;
        const module = moduleAt(directory);
        const env = { ...scope.environment(), ...scope.variables(scope.raw(['terraform', 'env']), true) };
        const byFlags = Object.entries(env).some(([name, value]) => name.startsWith('TF_CLI_ARGS') && /-(backend-config|state)\b/.test(value ?? ''));
        if (module.files.length === 0 || byFlags)
            return undefined;
        const workspace = workspaceOf(scope) ?? (env.TF_WORKSPACE || 'default');
        const location = stateLocation(declaredBackend(module, settingsOf(scope)), workspace, { directory, env });
        // Variables that cannot be known yet count as different.
        const inputs = ifResolvable(() => variablesOf(scope, env, [])) ?? target.id;
        return { target, directory, location, inputs, shared: scope.flag(['terraform', 'sharedState']) ?? false };
    });
}
/** The steps and plugins that may run before a target's plan. `cmd` may name an action. */
function earlierSteps({ spec }, cmd) {
    const hooks = entriesOf(child(spec, 'hooks')).filter(([name]) => name.startsWith('before') || name.endsWith('TerraformInit'));
    const plugins = ownPlugins(spec);
    const action = itemsOf(child(child(spec, 'actions'), cmd));
    const byHand = child(child(spec, 'terraform'), 'autoInit');
    const module = child(child(spec, 'modules'), cmd.split('.')[0] ?? '');
    const direct = [...hooks.flatMap(([, steps]) => itemsOf(steps)), ...plugins, ...action, ...itemsOf(module)];
    const called = direct.flatMap((step) => step.kind === 'scalar' ? itemsOf(child(child(spec, 'actions'), step.text.split(' ')[0] ?? '')) : []);
    return [...direct, ...called, ...itemsOf(byHand)];
}
/** A step that could act differently for another target, or that speaks of state at all. */
function mayMoveState(step) {
    return (child(step, 'condition') !== undefined ||
        [...scalarsOf(step)].some(({ text }) => /workspace|backend|-state/i.test(text)));
}

;// CONCATENATED MODULE: ./build/operations/state-guard.js











/** Refuses targets that would destroy each other's resources through one state. */
class SharedStateGuard {
    root;
    env;
    cmd;
    /** Targets whose finished plan turned out to share its state with a later target's. */
    lateConflicts = new Map();
    #started = Date.now();
    #claims = new Map();
    #memo = new Memo();
    #selected;
    #running;
    #turns = new Turns();
    #peers;
    constructor(root, 
    /** `selected` is what the paths select; `running` is this run's part of that. */
    { selected, running }, env, 
    /** The command's first word, which may name an action. */
    cmd = '') {
        this.root = root;
        this.env = env;
        this.cmd = cmd;
        this.#selected = new Set(selected);
        this.#running = new Set(running);
    }
    /** What the config alone proves, for every selected target. */
    configProblems() {
        return [...this.#selected].flatMap((target) => this.#configProblem(target) ?? []);
    }
    /** Before init: refuses where no hook could tell this target from another. */
    checkConfig({ task: { scope }, site }, args) {
        const problem = scope.target && site.cwd === undefined && !findFlag(args, 'state') && this.#configProblem(scope.target);
        if (problem)
            throw new core_problems/* UserError */.yo([problem]);
    }
    /** After init: goes by what the backend and the workspace really are. Gives the state's key. */
    check(workdir, args) {
        const { task, directory, dataDirectory } = workdir;
        const env = workdir.environment();
        const workspace = env.TF_WORKSPACE || selectedWorkspace(dataDirectory) || 'default';
        const backend = initializedBackend(dataDirectory);
        const location = stateLocation(backend, workspace, { directory, env, stateFlag: findFlag(args, 'state')?.value });
        const { target } = task.scope;
        if (!target || task.host.dryRun)
            return location.key;
        const shared = task.scope.flag(['terraform', 'sharedState']) ?? false;
        const own = { target, directory, location, inputs: variablesOf(task.scope, env, args), shared };
        const claims = this.#claims.get(location.key) ?? [];
        this.#claims.set(location.key, [...claims, own]);
        for (const other of claims) {
            const problem = conflict(own, other);
            if (!problem)
                continue;
            this.lateConflicts.set(other.target.id, problem);
            throw new core_problems/* UserError */.yo([problem]);
        }
        // A target that has not run can only be judged by its config. That holds where it has no steps before its plan, or
        // the very steps that have just been seen to leave this target's state alone. It must also do for another
        // directory's target that this run will never see.
        const predicted = this.#predict(target);
        const unmoved = predicted?.location.key === location.key && !this.#wasMoved(workdir);
        const mine = earlierSteps(target, this.cmd);
        for (const other of this.#peersAt(location.key)) {
            const theirs = earlierSteps(other.target, this.cmd);
            const alike = theirs.length === mine.length && theirs.every((node, index) => node === mine[index]);
            const neverSeen = other.directory !== directory && !this.#running.has(other.target) && !hasCode(other.target.spec);
            const same = unmoved && (alike || neverSeen) && !theirs.some(mayMoveState);
            const problem = (theirs.length === 0 || same) && conflict({ ...own, inputs: predicted?.inputs ?? own.inputs }, other);
            if (problem)
                throw new core_problems/* UserError */.yo([problem]);
        }
        return location.key;
    }
    /** Checks, and then lets the targets that may share a state use it one after another. */
    inTurn(workdir, args, work) {
        const key = this.check(workdir, args);
        // A hook inside an apply may plan again, and must not wait for the apply.
        return workdir.site.inHook ? work() : this.#turns.inTurn(key, work);
    }
    #configProblem(target) {
        const own = earlierSteps(target, this.cmd).length === 0 ? this.#predict(target) : undefined;
        for (const other of own ? this.#peersAt(own.location.key) : []) {
            const problem = own && earlierSteps(other.target, this.cmd).length === 0 && conflict(own, other);
            if (problem)
                return problem;
        }
        return undefined;
    }
    /** Whether a step has had a hand in where this target's state is. */
    #wasMoved({ task, findings, directory, dataDirectory, module, settings }) {
        const files = [...module.files, ...[settings.backendConfigFile ?? []].flat()].map((file) => external_node_path_.resolve(directory, file));
        return (task.switchedWorkspace ||
            selectedWorkspace(dataDirectory) !== undefined ||
            findFlag(findings.inits.get(directory) ?? [], 'backend-config') !== undefined ||
            task.scope.edits.some((edit) => /backend|workspace|cwd|TF_|CONN/i.test(edit.path.join('.'))) ||
            files.some((file) => (external_node_fs_.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.#started));
    }
    /** The targets of the whole tree whose config names a state. */
    #peersAt(key) {
        if (!this.#peers) {
            this.#peers = new Map();
            for (const claim of targetsIn(this.root).flatMap((target) => this.#predict(target) ?? [])) {
                const claims = this.#peers.get(claim.location.key) ?? [];
                this.#peers.set(claim.location.key, claims);
                claims.push(claim);
            }
        }
        return this.#peers.get(key) ?? [];
    }
    #predict(target) {
        const moduleAt = (directory) => this.#memo.once(['module', directory], () => (0,terraform_module/* readModule */.bH)(directory));
        return this.#memo.once(['claim', target.id], () => {
            const claim = predictClaim(target, this.env, moduleAt);
            if (!claim || this.#selected.has(target))
                return claim;
            // A target outside the selection may be run with another environment. Its claim holds only if that cannot matter.
            const other = this.#memo.once(['other environment'], () => Object.fromEntries(Object.entries(this.env).map(([name, value]) => [name, `${value}-other`])));
            return predictClaim(target, other, moduleAt)?.location.key === claim.location.key ? claim : undefined;
        });
    }
}

;// CONCATENATED MODULE: ./build/operations/warnings.js
/** A run's warnings, each once however many targets meet it. */
class Warnings {
    all = [];
    add(warning) {
        if (!this.all.some(({ message }) => message === warning.message))
            this.all.push(warning);
    }
}

;// CONCATENATED MODULE: ./build/process/private-files.js



/** A directory that only this user can read, for plans and variables. It is made on first use. */
class PrivateFiles {
    parent;
    #directory;
    #count = 0;
    constructor(parent = external_node_os_.tmpdir()) {
        this.parent = parent;
    }
    /** A fresh path; nothing is written. */
    path(suffix) {
        this.#directory ??= external_node_fs_.mkdtempSync(external_node_path_.join(this.parent, 'terrascript-'));
        return external_node_path_.join(this.#directory, `${++this.#count}${suffix}`);
    }
    write(suffix, content) {
        const file = this.path(suffix);
        external_node_fs_.writeFileSync(file, content, { mode: 0o600 });
        return file;
    }
    remove() {
        if (this.#directory)
            external_node_fs_.rmSync(this.#directory, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./build/report/redact-results.js


/** Fields that hold our own words or the project's names. A secret such as "production" must not damage them. */
const OURS = new Set([
    'id',
    'directory',
    'status',
    'counts',
    'action',
    'severity',
    'file',
    'apply',
    'stateVersion',
    'digest',
    'provisional',
    'kind',
    'purpose',
    'root',
    'start',
    'paths',
    'details',
    'commit',
    'key',
    'removedTargets',
    'shard',
    'command',
]);
/** Redacts every other field, so that one added later is safe by default. */
function redactResults(result, redactor) {
    const text = (value) => redactor.redact((0,external_node_util_.stripVTControlCharacters)(redactor.redact(value)));
    function userValue(value) {
        if (Array.isArray(value))
            return value.map(userValue);
        if (isRecord(value)) {
            return Object.fromEntries(Object.entries(value).map(([key, inner]) => [text(key), userValue(inner)]));
        }
        if (typeof value === 'number' && redactor.holds(String(value)))
            return text(String(value));
        return typeof value === 'string' || typeof value === 'bigint' ? text(String(value)) : value;
    }
    function field(key, value) {
        if (OURS.has(key))
            return value;
        if (key === 'outputs')
            return userValue(value);
        if (Array.isArray(value))
            return value.map((item) => field(key, item));
        if (!isRecord(value))
            return typeof value === 'string' ? text(value) : value;
        const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
        return Object.fromEntries(defined.map(([name, inner]) => [name, field(name, inner)]));
    }
    return field('', result);
}
/** Removes what `details` does not allow to be published. `none` keeps the addresses out, and the counts in. */
function withinDetails(result, details) {
    if (details === 'full')
        return result;
    const names = details === 'names';
    const failure = (error) => ({
        ...error,
        output: undefined,
        resources: names ? error.resources : undefined,
    });
    const target = (each) => ({
        ...each,
        diff: undefined,
        error: each.error && failure(each.error),
        diagnostics: each.diagnostics?.map((diagnostic) => ({ ...diagnostic, detail: undefined })),
        changes: names ? each.changes : each.changes.map(({ action }) => ({ address: '', action })),
        outputChanges: names ? each.outputChanges : undefined,
        drift: each.drift?.map(({ address, kind, attributes }) => names
            ? { address, kind, attributes: attributes.map(({ name }) => ({ name })) }
            : { address: '', kind, attributes: [] }),
    });
    return { ...result, details, targets: result.targets.map(target), errors: result.errors?.map(failure) };
}

;// CONCATENATED MODULE: ./build/secrets/forms.js

const MIN_LENGTH = 4;
const MIN_LENGTH_WITHOUT_LETTERS = 6;
const MIN_BASE64_PART = 8;
/** Hiding `true`, `443` or `},` everywhere would wreck the report and protect nothing. */
function worthHiding(text) {
    if (text.length >= 8)
        return true;
    if (!/[^\s\p{P}]/u.test(text))
        return false;
    if (/^(true|false|null|none)$/i.test(text))
        return false;
    return text.length >= (/\p{L}/u.test(text) ? MIN_LENGTH : MIN_LENGTH_WITHOUT_LETTERS);
}
const hex = (character, width) => (character.codePointAt(0) ?? 0).toString(16).padStart(width, '0');
const jsonEscaped = (text) => JSON.stringify(text).slice(1, -1);
/** As Go's %q, which Terraform uses for strings in a diff. */
function goQuoted(text) {
    const named = {
        '\x07': 'a',
        '\b': 'b',
        '\f': 'f',
        '\n': 'n',
        '\r': 'r',
        '\t': 't',
        '\v': 'v',
    };
    return text.replace(/["\\]|(?! )[\p{C}\p{Z}]/gu, (character) => {
        const code = character.codePointAt(0) ?? 0;
        if (character === '"' || character === '\\' || character in named)
            return `\\${named[character] ?? character}`;
        return code < 0x80
            ? `\\x${hex(character, 2)}`
            : code < 0x10000
                ? `\\u${hex(character, 4)}`
                : `\\U${hex(character, 8)}`;
    });
}
function escapedForms(text) {
    const json = jsonEscaped(text);
    const goJson = json.replace(/[<>&\u2028\u2029]/g, (character) => `\\u${hex(character, 4)}`);
    const asciiJson = json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${hex(unit, 4)}`);
    const hcl = goQuoted(text).replace(/([$%])\{/g, '$1$1{');
    const url = encodeURIComponent(Buffer.from(text).toString());
    const query = url.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`).replaceAll('%20', '+');
    return [json, goJson, asciiJson, jsonEscaped(json), jsonEscaped(goJson), goQuoted(text), hcl, url, query];
}
/** Inside a longer encoded text, a secret has one of three alignments, and only its middle is certain. */
function base64Forms(text) {
    const bytes = Buffer.from(text);
    const parts = [0, 1, 2].map((shift) => {
        const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString('base64');
        return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
    });
    const forms = [bytes.toString('base64'), ...parts.filter((part) => part.length >= MIN_BASE64_PART)];
    return forms.flatMap((form) => [form, form.replaceAll('+', '-').replaceAll('/', '_')]);
}
/** Terraform shows a JSON string as its separate values. */
function jsonValues(text) {
    try {
        return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Every way that `value`, or a scalar inside it, may be printed. */
function* formsOf(value) {
    if (Array.isArray(value) || isRecord(value)) {
        for (const inner of Object.values(value))
            yield* formsOf(inner);
    }
    else if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
        const text = String(value);
        if (!worthHiding(text.trim()))
            return;
        yield* base64Forms(text);
        const lines = text.split(/[\r\n]+/).map((line) => line.trim());
        for (const part of new Set([text.trim(), ...lines.filter(worthHiding)]))
            yield* [part, ...escapedForms(part)];
        yield* formsOf(jsonValues(text));
    }
}
const PRIVATE_KEY_START = /-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/;
/** Shapes that are secrets whoever printed them. A key that is cut short is hidden as far as it looks like one. */
const SECRET_SHAPES = new RegExp([
    `${PRIVATE_KEY_START.source}(?:[^]{0,20000}?-----END [A-Z ]{0,40}-----|(?:(?:[\\s+-]|\\\\[rn])*[A-Za-z0-9+/=]{16,})*)`,
    /\bgh[pousr]_[A-Za-z0-9_]{36,}/.source,
    /\bgithub_pat_\w{40,}/.source,
    /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/.source,
    /\bAIza[\w-]{35}/.source,
    /\bya29\.[\w-]{30,}/.source,
    /\bxox[abeprs]-[A-Za-z0-9-]{20,}/.source,
    /\bglpat-[\w-]{20,}/.source,
    /\b[A-Za-z0-9]{14}\.atlasv1\.[\w-]{50,}/.source,
].join('|'), 'g');
/** Names of variables whose values are secrets by convention. */
const SECRET_NAME = /(^|_)(TOKEN|PASSWD|PASSPHRASE|PRIVATE_KEY|API_KEY|ACCESS_KEY|CONNECTION_STRING)$|PASSWORD$|(^|_)SECRET|^TF_TOKEN_/i;
const secretsByName = (env) => Object.entries(env).flatMap(([name, value]) => (value && SECRET_NAME.test(name) ? [value] : []));

;// CONCATENATED MODULE: ./build/secrets/redactor.js

const MASK = '***';
/** Below this many forms, searching for each is faster than one scan for all. */
const FEW = 24;
const FILTER_BITS = 20;
/** A hash of the last four characters, since each new one shifts an old one out. */
const roll = (hash, code) => ((hash << (FILTER_BITS / MIN_LENGTH)) ^ code) & ((1 << FILTER_BITS) - 1);
/** Terraform wraps a message by turning spaces into line ends, which must not save a secret from being found. */
const unwrapped = (text) => text.replaceAll('\n', ' ');
/** Hides secrets by value. Its cost grows with the text, and hardly at all with the number of secrets. */
class Redactor {
    #seen = new Set();
    #forms = new Set();
    #sorted = [];
    /** Which four-character starts any form has. */
    #filter;
    #indexed = 0;
    #hasSpaces = false;
    #longest = 0;
    /** The length of the longest text that is searched for. */
    get longest() {
        return this.#longest;
    }
    /** Registers a value, or each scalar inside a list or a map. */
    add(value) {
        if (this.#seen.has(value))
            return;
        if (typeof value !== 'object')
            this.#seen.add(value);
        for (const found of formsOf(value)) {
            const form = unwrapped(found);
            if (form.length < MIN_LENGTH || this.#forms.has(form))
                continue;
            this.#forms.add(form);
            this.#sorted.push(form);
            this.#hasSpaces ||= form.includes(' ');
            this.#longest = Math.max(this.#longest, form.length);
        }
    }
    holds(text) {
        return this.find(text).length > 0;
    }
    redact(text) {
        return mask(text, this.find(text));
    }
    /** Where the secrets are, in order, with overlaps joined. */
    find(original) {
        const text = this.#hasSpaces ? unwrapped(original) : original;
        const ranges = [];
        const note = (start, end) => {
            const last = ranges.at(-1);
            if (last && start >= last[0] && start < last[1])
                last[1] = Math.max(last[1], end);
            else
                ranges.push([start, end]);
        };
        if (this.#sorted.length <= FEW) {
            for (const form of this.#sorted) {
                for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1))
                    note(at, at + form.length);
            }
        }
        else {
            const filter = this.#index();
            for (let end = 0, hash = 0; end < text.length; end++) {
                if (filter[(hash = roll(hash, text.charCodeAt(end)))] === 0 || end < MIN_LENGTH - 1)
                    continue;
                const at = end - MIN_LENGTH + 1;
                const length = this.#longestAt(text, at);
                if (length > 0)
                    note(at, at + length);
            }
        }
        for (const { index, 0: found } of original.matchAll(SECRET_SHAPES))
            note(index, index + found.length);
        for (const [start, end] of ranges.sort((a, b) => a[0] - b[0]).splice(0))
            note(start, end);
        return ranges;
    }
    #index() {
        const filter = (this.#filter ??= new Uint8Array(1 << FILTER_BITS));
        if (this.#indexed < this.#sorted.length) {
            for (const form of this.#sorted.slice(this.#indexed)) {
                filter[[0, 1, 2, 3].map((at) => form.charCodeAt(at)).reduce(roll, 0)] = 1;
            }
            this.#indexed = this.#sorted.sort().length;
        }
        return filter;
    }
    /** Narrows the sorted forms one character at a time, as a trie would, without a trie's memory. */
    #longestAt(text, at) {
        const forms = this.#sorted;
        let [low, high, best] = [0, forms.length, 0];
        const firstAbove = (depth, code) => {
            let [from, to] = [low, high];
            while (from < to) {
                const middle = (from + to) >>> 1;
                if ((forms[middle] ?? '').charCodeAt(depth) > code)
                    to = middle;
                else
                    from = middle + 1;
            }
            return from;
        };
        for (let depth = 0; low < high; depth++) {
            const first = forms[low] ?? '';
            if (high - low === 1)
                return text.startsWith(first, at) ? first.length : best;
            if (first.length === depth)
                [best, low] = [depth, low + 1];
            if (at + depth >= text.length)
                break;
            const code = text.charCodeAt(at + depth);
            [low, high] = [firstAbove(depth, code - 1), firstAbove(depth, code)];
        }
        return best;
    }
}
function mask(text, ranges) {
    let [masked, done] = ['', 0];
    for (const [start, end] of ranges) {
        masked += text.slice(done, start) + MASK;
        done = end;
    }
    return masked + text.slice(done);
}

;// CONCATENATED MODULE: ./build/select/dependencies.js





const declared = (target) => target.name === NULL_TARGET ? [] : entriesOf(child(target.spec, 'dependsOn'));
/** Who depends on whom in one tree. */
class Dependencies {
    project;
    #direct = new Map();
    #byId;
    constructor(project) {
        this.project = project;
    }
    of(target) {
        let found = this.#direct.get(target);
        if (!found) {
            found = declared(target).flatMap(([name, entry]) => this.#resolve(target, name, entry) ?? []);
            this.#direct.set(target, found);
        }
        return found;
    }
    /**
     * `targets` with dependencies first, and otherwise in their own order. Throws with every unknown dependency and
     * cycle that they lead to.
     */
    order(targets) {
        const [wanted, done, open] = [new Set(targets), new Set(), new Set()];
        const ordered = [];
        const problems = [];
        const pending = (target) => (0,core_problems/* collecting */.HI)(problems, () => this.of(target).toReversed()) ?? [];
        for (const start of targets.filter((target) => !done.has(target))) {
            // No recursion: a chain may be thousands of targets long.
            const trail = done.has(start) ? [] : [{ target: start, rest: pending(start) }];
            for (let top = trail.at(-1); top; top = trail.at(-1)) {
                open.add(top.target);
                const next = top.rest.pop();
                if (!next) {
                    trail.pop();
                    open.delete(top.target);
                    done.add(top.target);
                    if (wanted.has(top.target))
                        ordered.push(top.target);
                }
                else if (open.has(next.target)) {
                    const cycle = [...trail.slice(trail.findIndex(({ target }) => target === next.target)), next].map(({ target }) => target.id);
                    problems.push((0,core_problems/* error */.z3)(`dependencies form a cycle: ${cycle.join(' → ')}`, next.entry.keyAt, 'Remove one of them.'));
                }
                else if (!done.has(next.target)) {
                    trail.push({ target: next.target, rest: pending(next.target) });
                }
            }
        }
        if (problems.length > 0)
            throw new core_problems/* UserError */.yo((0,core_problems/* distinct */.dM)(problems));
        return ordered;
    }
    /** The targets among `selected` that `target` depends on, directly or through targets that are not selected. */
    nearestAmong(target, selected) {
        const seen = new Set(this.of(target).map((dependency) => dependency.target));
        for (const each of seen)
            if (!selected.has(each))
                for (const further of this.of(each))
                    seen.add(further.target);
        return [...seen].filter((each) => selected.has(each));
    }
    #resolve(target, name, entry) {
        const byId = (this.#byId ??= new Map(targetsIn(rootOf(this.project)).map((each) => [each.id, each])));
        const written = child(entry, 'target');
        const resolved = written && new Scope({ project: target.project, target, env: process.env }).resolve(written);
        const path = (resolved?.kind === 'scalar' ? resolved.text : name).replace(/^=|\/$/g, '');
        // From the root first, then from each project on the way down, so that siblings can name each other shortly.
        const bases = path.startsWith('/') ? [''] : lineage(target.project).map(({ id }) => id);
        const ids = bases
            .map((base) => joinId(base, path.replace(/^\.?\//, '')))
            .flatMap((id) => [`${id}/${target.name}`, id]);
        const found = ids.map((id) => byId.get(id)).find(Boolean);
        const at = written?.at ?? entry.keyAt;
        if (!found) {
            const fix = `Nearest: ${nearest(`${path}/${target.name}`, byId.keys(), 3).join(', ')}`;
            return (0,core_problems/* fail */.fJ)(`${target.id} depends on "${path}", but there is no target ${path}/${target.name} or ${path}`, at, fix);
        }
        if (found !== target)
            return { name, target: found, entry };
        const inherited = entry.keyAt?.source.file !== target.project.file ||
            child(child(target.project.spec, 'dependsOn'), name) !== undefined;
        return inherited ? undefined : (0,core_problems/* fail */.fJ)(`${target.id} depends on itself`, at, 'Remove the entry.');
    }
}

;// CONCATENATED MODULE: ./build/steps/syntax.js





const literalWord = (text) => [{ kind: 'text', text }];
function stepFromText(text, at) {
    const { words, shell, commands, unclosed } = splitWords(text);
    // A shell has comments and heredocs, in which a lone quote is no mistake.
    if (unclosed && !shell)
        (0,core_problems/* fail */.fJ)(`the quote ${unclosed} is not closed`, at, at ? undefined : `In: ${text}`);
    if (words.length === 0)
        (0,core_problems/* fail */.fJ)('the step is empty', at, 'Give it a command.');
    return {
        words,
        extra: [],
        at,
        ...(shell && { shell: { text, commands: commands.map((start) => words.slice(start, start + 12)) } }),
    };
}
function argumentWords({ text, at }) {
    const { words, shell, unclosed } = splitWords(`_ ${text}`);
    if (shell || unclosed) {
        (0,core_problems/* fail */.fJ)(`args holds ${unclosed ? 'an unclosed quote' : 'a shell operator'}`, at, 'Quote it, or write args as a list.');
    }
    return words.slice(1);
}
function readStep(node) {
    if (node.kind === 'scalar')
        return stepFromText(node.text, node.at);
    const part = (key) => (isNull(child(node, key)) ? undefined : child(node, key));
    const command = part('function') ?? part('cmd') ?? part('command');
    if (command?.kind !== 'scalar')
        return (0,core_problems/* fail */.fJ)('a step needs cmd or function', node.at);
    const args = part('args');
    const wordOf = (item) => item.kind === 'scalar' ? piecesOf(item.text, '$') : (0,core_problems/* fail */.fJ)('args must list text', item.at);
    return {
        ...stepFromText(command.text, command.at),
        extra: args?.kind === 'scalar' ? argumentWords(args) : itemsOf(args).map(wordOf),
        isFunction: part('function') !== undefined,
        cwd: part('cwd'),
        env: part('env'),
        condition: part('condition'),
        at: node.at,
    };
}
/** Reads words as a Terraform step, in every way that one can be written. `drift` is given as a subcommand. */
function asTerraform([first = '', ...rest], scope) {
    if (first === 'drift')
        return { subcommand: first, args: rest };
    if (isBareSubcommand(first)) {
        const allowed = scope.flag(['terraform', 'shorthandTerraformSubcommands']) ?? true;
        return allowed ? { subcommand: first, args: rest } : undefined;
    }
    const setting = (key) => scope.unlessTargetNeeded(() => scope.text(['terraform', key]));
    const configured = ['terraform', setting('shorthandTerraformCommand'), setting('terraformCommand')].includes(first);
    if (!configured && !isBinaryName(first))
        return undefined;
    const chdir = /^--?chdir=(.*)/s.exec(rest[0] ?? '')?.[1];
    const words = rest.slice(chdir === undefined ? 0 : 1);
    // Terraform takes a subcommand's flags before its name too.
    const at = Math.max(0, words.findIndex((word) => !word.startsWith('-')));
    return {
        binary: configured ? undefined : first,
        chdir,
        subcommand: words[at] ?? '-help',
        args: words.toSpliced(at, 1),
    };
}
const LEADS_A_COMMAND = /^([A-Za-z_]\w*=.*|then|else|elif|if|do|while|until|time|exec|env|command|!|\{)$/s;
/** The Terraform commands that a shell step plainly holds. Only its first command can be a bare subcommand. */
function terraformInShell({ shell }, scope) {
    return (shell?.commands ?? []).flatMap((command, index) => {
        const all = command.map((word) => word.map(({ text }) => text).join(''));
        const words = all.slice(Math.max(0, all.findIndex((word) => !LEADS_A_COMMAND.test(word))));
        const found = asTerraform(words, scope);
        const bare = found?.subcommand === words[0];
        return found && (index === 0 || !bare) ? [{ ...found, bare }] : [];
    });
}
/** Throws for a shell step whose Terraform would miss the target's variables or the gate. */
function checkShellStep(step, scope) {
    for (const { subcommand, bare } of terraformInShell(step, scope)) {
        if (!isApply(subcommand) && !bare)
            continue;
        const reason = isApply(subcommand)
            ? `${subcommand} in a shell step would miss the target's variables and the apply gate`
            : `a shell does not know "${subcommand}" as Terraform's`;
        const other = isApply(subcommand) ? '' : `, or write "terraform ${subcommand}", which gets no variables there`;
        (0,core_problems/* fail */.fJ)(reason, step.at, `Make it a step of its own, as in [${subcommand}, NEXT-STEP] or {cmd: ${subcommand}, env: …}${other}.`);
    }
}
/** The leading words, as far as they can be known without running anything. */
function knownWords({ words, extra }) {
    return [...words, ...extra].map((word) => plainText(word) ?? '\0');
}

;// CONCATENATED MODULE: ./build/steps/command.js







function parseCommand(command) {
    const given = [command].flat();
    const [first = ''] = given;
    if (first.trim() === '')
        (0,core_problems/* fail */.fJ)('the command is empty', undefined, 'Give one, such as plan.');
    // A lone argument with spaces is a step in quotes, unless it is the path of a program.
    const isText = typeof command === 'string' || (given.length === 1 && /\s/.test(first) && !external_node_fs_.existsSync(first));
    const step = isText ? stepFromText(first) : { words: given.map((word) => piecesOf(word, '$')), extra: [] };
    const words = isText ? step.words.map((word) => word.map(({ text }) => text).join('')) : given;
    const subcommand = isBinaryName(words[0] ?? '') ? words.slice(1).find((word) => !word.startsWith('-')) : undefined;
    return { step, words, name: subcommand ?? words[0] ?? '', line: isText ? first.trim() : quoteWords(given) };
}
/** The action that `name` means among the running `actions`: inside an action, its own name means the next reading. */
function findAction(scope, name, actions, step) {
    const action = step.isFunction || actions.at(-1) === name ? undefined : scope.raw(['actions', name]);
    if (action && actions.includes(name)) {
        (0,core_problems/* fail */.fJ)(`actions form a cycle: ${[...actions.slice(actions.indexOf(name)), name].join(' → ')}`, step.at, 'Remove one of the calls.');
    }
    return action;
}
/** The Terraform steps that a step leads to, as far as can be seen without running it. Throws for a faulty step. */
function reach(step, scope, actions = []) {
    const condition = step.condition ? reach(readStep(step.condition), scope, actions) : [];
    if (step.shell) {
        checkShellStep(step, scope);
        return condition;
    }
    const words = knownWords(step);
    const [name = ''] = words;
    const action = findAction(scope, name, actions, step);
    if (!action)
        return [...condition, ...[asTerraform(words, scope) ?? []].flat()];
    const steps = itemsOf(action).map(readStep);
    const passed = steps.length === 1 ? [...step.words, ...step.extra].slice(1) : [];
    return [
        ...condition,
        ...steps.flatMap((inner) => reach({ ...inner, extra: [...inner.extra, ...passed] }, scope, [...actions, name])),
    ];
}
function purposeOf(reached) {
    const has = (wanted) => reached.some(({ subcommand }) => subcommand === wanted);
    return reached.some(({ subcommand }) => isApply(subcommand))
        ? 'apply'
        : has('drift')
            ? 'drift'
            : has('plan')
                ? 'plan'
                : 'other';
}

;// CONCATENATED MODULE: ./build/steps/hooks.js



/** The steps of a hook under both its spellings: `beforeTarget`, then `beforeEachTarget`. */
function stepsOfHook(scope, name) {
    const spellings = /^(before|after)(Subproject|Target|Terraform)/.test(name)
        ? [name, name.replace(/^(before|after)/, '$1Each')]
        : [name];
    return spellings.flatMap((spelling) => itemsOf(scope.raw(['hooks', spelling])));
}
/** Whether running the hook would do anything. */
const hookExists = (scope, name) => stepsOfHook(scope, name).length > 0 ||
    (PLUGIN_HOOKS.some((hook) => hook === name) && scope.raw(['plugins']) !== undefined);
const MAX_NOTES = 100_000;
/** What hooks appended to `TERRASCRIPT_NOTES`, cut at a line's end so that no secret is cut in two. */
function readNotes(notesFile) {
    const text = notesFile !== undefined && external_node_fs_.existsSync(notesFile) ? external_node_fs_.readFileSync(notesFile, 'utf8').trim() : '';
    return ((text.length > MAX_NOTES ? `${text.slice(0, text.lastIndexOf('\n', MAX_NOTES) + 1)}\n… cut` : text) || undefined);
}
const hookSteps = (scope) => entriesOf(scope.raw(['hooks'])).flatMap(([, steps]) => itemsOf(steps));
const hasHooks = (spec) => entriesOf(child(spec, 'hooks')).some(([name, steps]) => !/All|Success|Failure|Subproject/.test(name) && itemsOf(steps).length > 0);

;// CONCATENATED MODULE: ./build/terraform/arguments.js



const isSimple = (value) => ['string', 'number', 'bigint'].includes(typeof value);
/** Linux refuses an argument over 128 KiB, and Windows a whole command line over 32 KiB. */
const fitsArgv = (text) => text.length <= 4096 && !text.includes('\0');
function split(flag, fileFlag, values, inArgv, file) {
    const args = [];
    const rest = [];
    for (const [name, value] of Object.entries(values)) {
        if (isSimple(value) && fitsArgv(String(value)) && inArgv(name, String(value))) {
            args.push(`${flag}=${name}=${value}`);
        }
        else if (value !== undefined)
            rest.push([name, value]);
    }
    return rest.length > 0 ? [...args, `${fileFlag}=${file(toJson(Object.fromEntries(rest)))}`] : args;
}
/** With a saved plan, only ephemeral variables are needed, since the plan holds the others. */
function variableArguments(settings, around, savedPlan) {
    const declared = around.variables;
    if (savedPlan && ![...declared.values()].some(({ ephemeral }) => ephemeral))
        return [];
    const wanted = Object.entries(settings.tfVars ?? {}).filter(([name]) => !savedPlan || declared.get(name)?.ephemeral);
    for (const [name, value] of wanted)
        around.onValue?.(name, value);
    const inArgv = (name, text) => {
        const variable = declared.get(name);
        // Terraform parses -var as HCL where the type is `any`, so plain text would fail.
        return variable?.type !== 'any' && !variable?.sensitive && !variable?.ephemeral && !around.isSecret(name, text);
    };
    return [
        ...split('-var', '-var-file', Object.fromEntries(wanted), inArgv, (json) => around.privateFile('.tfvars.json', json)),
        ...[settings.tfVarsFiles ?? []].flat().map((file) => `-var-file=${file}`),
    ];
}
function backendArguments({ backendConfig = {}, backendConfigFile = [] }, around) {
    const values = Object.entries(backendConfig).map(([name, value]) => [
        name,
        typeof value === 'boolean' ? String(value) : (value ?? undefined),
    ]);
    for (const [name, value] of values)
        around.onValue?.(name, value);
    const inArgv = (name, text) => !around.isSecret(name, text);
    const file = (json) => around.privateFile('.backend.json', json);
    return [
        ...[backendConfigFile].flat().map((name) => `-backend-config=${name}`),
        ...split('-backend-config', '-backend-config', Object.fromEntries(values), inArgv, file),
    ];
}
/** The setting for one subcommand beats the one for both. */
const autoApproves = (settings, subcommand) => (subcommand === 'destroy' ? settings.autoApproveDestroy : settings.autoApproveApply) ?? settings.autoApprove ?? false;
/** The words after the binary. The user's own come last, so they win. */
function buildArguments(subcommand, args, settings, around) {
    if (wantsHelp(args))
        return [subcommand, ...args];
    const savedPlan = subcommand === 'apply' && savedPlanOf(args) !== undefined;
    const approve = isApply(subcommand) && !savedPlan && autoApproves(settings, subcommand) && !findFlag(args, 'auto-approve');
    return [
        subcommand,
        ...(approve ? ['-auto-approve'] : []),
        ...(subcommand === 'init' && findFlag(args, 'backend')?.value !== 'false'
            ? backendArguments(settings, around)
            : []),
        ...(takesVariables(subcommand) ? variableArguments(settings, around, savedPlan) : []),
        ...args,
    ];
}

;// CONCATENATED MODULE: ./build/terraform/terraform.js













/** Callers in plain JavaScript pass "false", which must not read as true. */
function terraform_flag(name, value) {
    if (typeof value !== 'string')
        return value;
    const parsed = value === '' ? false : parseFlag(value);
    if (parsed === undefined)
        throw new TypeError(`${name} must be true or false, not "${value}"`);
    return parsed;
}
async function binaryFor({ terraformCommand, command, version }, env, cwd) {
    const name = terraformCommand ?? command ?? 'terraform';
    const found = findBinary(name, env, cwd);
    if (version === undefined)
        return found ?? name;
    const constraint = (0,terraform_constraint/* parseConstraint */.F)(version, true) ?? (0,core_problems/* fail */.fJ)(`"${version}" is no version or constraint`);
    const present = found && (await versionOf(found, cwd, env));
    if (found && present && constraint.allows(present))
        return found;
    if (name !== 'terraform' && name !== 'tofu')
        return (0,core_problems/* fail */.fJ)(`${name} is not version ${version}`);
    const { cachedBinary, cachedVersions, install, publishedVersions } = await __nccwpck_require__.e(/* import() */ 387).then(__nccwpck_require__.bind(__nccwpck_require__, 1387));
    const cached = cachedVersions(name, env).find((each) => constraint.allows(each));
    if (cached)
        return cachedBinary(name, cached, env);
    const newest = constraint.exact ?? (await publishedVersions(name, { env })).find((each) => constraint.allows(each));
    return install(name, newest ?? (0,core_problems/* fail */.fJ)(`no release of ${name} matches ${version}`), { env });
}
/**
 * Runs Terraform with a set of settings. With `capture`, a method resolves to stdout; without, the output goes to this
 * process's own and it resolves to ''. A failure rejects with a `ProgramError`.
 */
class Terraform {
    #options;
    #initialized = false;
    #binary;
    constructor(options = {}) {
        this.#options = options;
    }
    init = this.#method('init');
    validate = this.#method('validate');
    plan = this.#method('plan');
    apply = this.#method('apply');
    destroy = this.#method('destroy');
    console = this.#method('console');
    fmt = this.#method('fmt');
    forceUnlock = this.#method('force-unlock');
    get = this.#method('get');
    graph = this.#method('graph');
    import = this.#method('import');
    login = this.#method('login');
    logout = this.#method('logout');
    metadataFunctions = this.#method('metadata functions');
    modules = this.#method('modules');
    output = this.#method('output');
    providers = this.#method('providers');
    providersLock = this.#method('providers lock');
    providersMirror = this.#method('providers mirror');
    providersSchema = this.#method('providers schema');
    refresh = this.#method('refresh');
    show = this.#method('show');
    state = this.#method('state');
    stateList = this.#method('state list');
    stateMv = this.#method('state mv');
    statePull = this.#method('state pull');
    statePush = this.#method('state push');
    stateReplaceProvider = this.#method('state replace-provider');
    stateRm = this.#method('state rm');
    stateShow = this.#method('state show');
    taint = this.#method('taint');
    test = this.#method('test');
    untaint = this.#method('untaint');
    version = this.#method('version');
    workspace = this.#method('workspace');
    workspaceDelete = this.#method('workspace delete');
    workspaceList = this.#method('workspace list');
    workspaceNew = this.#method('workspace new');
    workspaceSelect = this.#method('workspace select');
    workspaceShow = this.#method('workspace show');
    /** Any subcommand by name: `subcommand('state list')`. */
    async subcommand(name, args = [], capture = false) {
        const [first = '', ...rest] = literalWords(name);
        return this.invoke(first, [...rest, ...(typeof args === 'string' ? literalWords(args) : args)], capture);
    }
    /** `output -json`: each output's `value`, `type` and `sensitive`, or one output's value where it is named. */
    async getOutputJson(args) {
        return JSON.parse(await this.subcommand('output -json', args, true));
    }
    /** `show -json`: the state, or a saved plan where one is named. */
    async getShowJson(args) {
        return JSON.parse(await this.subcommand('show -json', args, true));
    }
    async getStateListArray(args) {
        return (await this.stateList(args, true)).split(/\r?\n/).filter((line) => line !== '');
    }
    setEnvVariable(name, value) {
        return this.configure({ env: { [name]: value } });
    }
    setAutoApprove(approve = true) {
        return this.configure({ autoApprove: approve, autoApproveApply: undefined, autoApproveDestroy: undefined });
    }
    /** Adds settings for the backend, as a map or as one name and its value. */
    configureBackend(settings, value) {
        return this.configure({ backendConfig: typeof settings === 'string' ? { [settings]: value } : settings });
    }
    configureBackendFile(file) {
        return this.configure({ backendConfigFile: file });
    }
    /** Maps are added to; other settings are replaced. */
    configure(change) {
        const { env, backendConfig } = this.#options;
        this.#options = {
            ...this.#options,
            ...change,
            env: { ...env, ...change.env },
            backendConfig: { ...backendConfig, ...change.backendConfig },
        };
        return this;
    }
    async invoke(subcommand, args, capture) {
        const options = this.#options;
        const mustInit = terraform_flag('autoInit', options.autoInit) && !this.#initialized && needsInit(subcommand) && !wantsHelp(args);
        if (mustInit)
            await this.invoke('init', ['-input=false'], true);
        const cwd = external_node_path_.resolve(options.cwd ?? '.', options.infrastructureDirectory ?? '.');
        const workspace = options.workspace && usesWorkspace(subcommand, args) ? { TF_WORKSPACE: options.workspace } : {};
        const env = { ...options.env, ...workspace };
        const command = await (this.#binary ??= binaryFor(options, { ...process.env, ...env }, cwd));
        const settings = {
            ...options,
            autoApprove: terraform_flag('autoApprove', options.autoApprove),
            autoApproveApply: terraform_flag('autoApproveApply', options.autoApproveApply),
            autoApproveDestroy: terraform_flag('autoApproveDestroy', options.autoApproveDestroy),
        };
        const files = new PrivateFiles();
        const privateFile = (suffix, content) => files.write(suffix, content);
        try {
            const { variables } = (0,terraform_module/* readModule */.bH)(cwd);
            const words = buildArguments(subcommand, args, settings, {
                variables,
                isSecret: (name) => SECRET_NAME.test(name),
                privateFile,
            });
            const stdout = capture ? await execute(command, words, { cwd, env }) : await run(command, words, { cwd, env });
            this.#initialized ||= subcommand === 'init';
            if (switchesWorkspace(subcommand, args))
                this.configure({ workspace: undefined });
            return stdout ?? '';
        }
        finally {
            files.remove();
        }
    }
    #method(name) {
        return (args, capture) => this.subcommand(name, args, capture);
    }
}

;// CONCATENATED MODULE: ./build/steps/context-tf.js


/** `context.tf`: each call is a Terraform step of the target, and each setter an edit of the target's config. */
class TargetTerraform extends Terraform {
    #site;
    constructor(site) {
        super();
        this.#site = site;
    }
    configure(change) {
        const { env = {}, backendConfig = {}, ...rest } = change;
        const write = (section, values) => {
            for (const [key, value] of Object.entries(values)) {
                const node = value === undefined ? undefined : fromPlain(value, { literal: true });
                this.#site.task.scope.edit({ path: ['terraform', ...section, key], node });
            }
        };
        write(['env'], env);
        write(['backendConfig'], backendConfig);
        write([], rest);
        return this;
    }
    invoke(subcommand, args, capture) {
        return this.#site.task.terraform.run(this.#site, { subcommand, args }, capture);
    }
}

;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/index.min.js
const e=(e,r,i)=>{let a=e instanceof RegExp?t(e,i):e,o=r instanceof RegExp?t(r,i):r,s=a!==null&&o!=null&&n(a,o,i);return s&&{start:s[0],end:s[1],pre:i.slice(0,s[0]),body:i.slice(s[0]+a.length,s[1]),post:i.slice(s[1]+o.length)}},t=(e,t)=>{let n=t.match(e);return n?n[0]:null},n=(e,t,n)=>{let r,i,a,o,s,c=n.indexOf(e),l=n.indexOf(t,c+1),u=c;if(c>=0&&l>0){if(e===t)return[c,l];for(r=[],a=n.length;u>=0&&!s;){if(u===c)r.push(u),c=n.indexOf(e,u+1);else if(r.length===1){let e=r.pop();e!==void 0&&(s=[e,l])}else(i=r.pop())!==void 0&&i<a&&(a=i,o=l),l=n.indexOf(t,u+1);u=c<l&&c>=0?c:l}r.length&&o!==void 0&&(s=[a,o])}return s},r=`\0SLASH`+Math.random()+`\0`,i=`\0OPEN`+Math.random()+`\0`,a=`\0CLOSE`+Math.random()+`\0`,o=`\0COMMA`+Math.random()+`\0`,s=`\0PERIOD`+Math.random()+`\0`,c=new RegExp(r,`g`),l=new RegExp(i,`g`),u=new RegExp(a,`g`),d=new RegExp(o,`g`),f=new RegExp(s,`g`),p=/\\\\/g,m=/\\{/g,h=/\\}/g,g=/\\,/g,_=/\\\./g;function v(e){return isNaN(e)?e.charCodeAt(0):parseInt(e,10)}function y(e){return e.replace(c,`\\`).replace(l,`{`).replace(u,`}`).replace(d,`,`).replace(f,`.`)}function ee(e,t){for(let n=0;n<t.length;n++)e.push(t[n])}function te(t){let n=[],r=``;for(;;){let i=e(`{`,`}`,t);if(!i){let e=t.split(`,`);return e[0]=r+e[0],ee(n,e),n}let{pre:a,body:o,post:s}=i,c=a.split(`,`);if(c[0]=r+c[0],c[c.length-1]+=`{`+o+`}`,!s.length)return ee(n,c),n;r=c.pop(),ee(n,c),t=s}}function ne(e,t={}){if(!e)return[];let{max:n=1e5,maxLength:c=4e6,maxDepth:l=1e3,maxRewrites:u=1e3}=t;return e.slice(0,2)===`{}`&&(e=`\\{\\}`+e.slice(2)),x(e.replace(p,r).replace(m,i).replace(h,a).replace(g,o).replace(_,s),n,c,l,0,u,!0).map(y)}function re(e){return`{`+e+`}`}function ie(e){return/^-?0\d/.test(e)}function ae(e,t){return e<=t}function oe(e,t){return e>=t}function b(e,t,n,r,i,a){let o=[],s=0;for(let c=0;c<e.length;c++)for(let l=0;l<n.length;l++){if(o.length>=r)return o;let u=e[c]+t+n[l];if(!a||u){if(s+u.length>i)return o;o.push(u),s+=u.length}}return o}function se(e,t,n,r){let i=e.split(/\.\./),a=[];
/* c8 ignore start */
if(i[0]===void 0||i[1]===void 0)return a;
/* c8 ignore stop */
let o=v(i[0]),s=v(i[1]),c=Math.max(i[0].length,i[1].length),l=i.length===3&&i[2]!==void 0?Math.max(Math.abs(v(i[2])),1):1,u=ae;s<o&&(l*=-1,u=oe);let d=i.some(ie),f=0;for(let e=o;u(e,s)&&a.length<n;e+=l){let n;if(t)(n=String.fromCharCode(e))===`\\`&&(n=``);else if(n=String(e),d){let t=c-n.length;if(t>0){let r=Array(t+1).join(`0`);n=e<0?`-`+r+n.slice(1):r+n}}if(f+n.length>r)break;a.push(n),f+=n.length}return a}function x(t,n,r,i,o,s,c){if(o>i)return[t];let l=[``],u=0,d=!1,f=!0;for(;;){let p=e(`{`,`}`,t);if(!p)return b(l,t,[``],n,r,d);let m=p.pre;if(/\$$/.test(m)){if(l=b(l,m+`{`+p.body+`}`,[``],n,r,d&&!p.post.length),f=!1,!p.post.length)break;t=p.post;continue}let h=/^-?\d+\.\.-?\d+(?:\.\.-?\d+)?$/.test(p.body),g=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?$/.test(p.body),_=h||g,v=p.body.indexOf(`,`)>=0,y;if(!_&&!v){if(u<s&&p.post.match(/,(?!,).*\}/)){u++,t=p.pre+`{`+p.body+a+p.post,c=!0;continue}return b(l,m+`{`+p.body+`}`+p.post,[``],n,r,d)}if(f&&=(d=c&&!_,!1),_)y=se(p.body,g,n,r);else{let e=te(p.body);if(e.length===1&&e[0]!==void 0&&(e=x(e[0],n,r,i,o+1,s,!1).map(re),e.length===1)){if(l=b(l,m+e[0],[``],n,r,d&&!p.post.length),!p.post.length)break;t=p.post;continue}let a=d&&!p.post.length&&!m;for(let e=0;a&&e<l.length;e++)l[e]&&(a=!1);y=[];let c=0;e:for(let t=0;t<e.length;t++){let l=x(e[t],n,r,i,o+1,s,!1);for(let e=0;e<l.length;e++){let t=l[e];if(!a||t){if(y.length>=n||c+t.length>r)break e;y.push(t),c+=t.length}}}}if(l=b(l,m,y,n,r,d&&!p.post.length),!p.post.length)break;t=p.post}return l}const S=(e,t)=>e===t?{t:`lit`,ch:String(e)}:{t:`class`,re:RegExp(`^[${e}-${t}]$`)},ce=(e,t)=>t.map(t=>[S(e,e),...t]),C=(e,t)=>{let n=0;for(;n<e.length&&e[n]===t[n];)n++;if(n){let r=Array.from(e.slice(0,n),e=>S(+e,+e));return C(e.slice(n),t.slice(n)).map(e=>[...r,...e])}if(!e)return[[]];let r=+e[0],i=+t[0],a=e.slice(1),o=t.slice(1),s=`0`.repeat(a.length),c=`9`.repeat(a.length),l=[];a!==s&&l.push(...ce(r++,C(a,c)));let u=o===c?[]:ce(i--,C(s,o));return r<=i&&l.push([S(r,i),...Array.from(a,()=>S(0,9))]),l.push(...u),l},le=(e,t,n)=>{if(n)return C(String(e).padStart(n,`0`),String(t).padStart(n,`0`));let r=[];for(let n=String(e).length;n<=String(t).length;n++){let i=Math.max(e,n===1?0:10**(n-1)),a=Math.min(t,10**n-1);r.push(...C(String(i),String(a)))}return r},ue=(e,t)=>{let n=Number(e),r=Number(t);if(!Number.isSafeInteger(n)||!Number.isSafeInteger(r))return;n>r&&([n,r]=[r,n]);let i=/^-?0\d/.test(e)||/^-?0\d/.test(t)?Math.max(e.length,t.length):0,a=[];if(n<0){let e=le(Math.max(-r,1),-n,i&&i-1);a.push(...e.map(e=>[{t:`lit`,ch:`-`},...e]))}return r>=0&&a.push(...le(Math.max(n,0),r,i)),a},de={"[:alnum:]":[`\\p{L}\\p{Nl}\\p{Nd}`],"[:alpha:]":[`\\p{L}\\p{Nl}`],"[:ascii:]":[`\\x00-\\x7f`],"[:blank:]":[`\\p{Zs}\\t`],"[:cntrl:]":[`\\p{Cc}`],"[:digit:]":[`\\p{Nd}`],"[:graph:]":[`\\p{Z}\\p{C}`,!0],"[:lower:]":[`\\p{Ll}`],"[:print:]":[`\\p{C}`,!0],"[:punct:]":[`\\p{P}\\p{S}`],"[:space:]":[`\\p{Z}\\t\\r\\n\\v\\f`],"[:upper:]":[`\\p{Lu}`],"[:word:]":[`\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}`],"[:xdigit:]":[`A-Fa-f0-9`]},w=e=>e.replace(/[[\]\\^-]/g,`\\$&`),T=/$./,et=(e,t,n=!1,r)=>{let i=e=>{let t=r?e.normalize(r):e;return[...t].length===1?t:e},a=t;if(e.charAt(a)!==`[`)throw Error(`not in a brace expression`);let o=[],s=[],c=a+1,l=!1,u=!1,d=!1,f=a,p=``;e:for(;c<e.length;){let t=String.fromCodePoint(e.codePointAt(c));if((t===`!`||t===`^`)&&c===a+1){d=!0,c++;continue}if(t===`]`&&l&&!u){f=c+1;break}if(l=!0,t===`\\`&&!u){u=!0,c++;continue}if(t===`[`&&!u){for(let[t,[n,r]]of Object.entries(de))if(e.startsWith(t,c)){if(p)return[T,e.length-a];c+=t.length,r?s.push(n):o.push(n);continue e}}u=!1;let n=i(t);p?(n.codePointAt(0)>p.codePointAt(0)?o.push(w(p)+`-`+w(n)):n===p&&o.push(w(n)),p=``,c+=t.length):e.startsWith(`-]`,c+t.length)?(o.push(w(n+`-`)),c+=t.length+1):e.startsWith(`-`,c+t.length)?(p=n,c+=t.length+1):(o.push(w(n)),c+=t.length)}if(f<c)return[T,0];if(!o.length&&!s.length)return[T,e.length-a];let m=`[`+(d?`^`:``)+o.join(``)+`]`,h=`[`+(d?``:`^`)+s.join(``)+`]`,g=`^`+(o.length&&s.length?`(`+m+`|`+h+`)`:o.length?m:h);return[new RegExp(g,n?`iu`:`u`),f-a]},E={t:`match`,id:0},D=e=>({t:`lit`,ch:e}),tt=e=>e.replace(/[\\^$.*+?()[\]{}|/]/g,`\\$&`),nt=e=>RegExp(`^${tt(e)}$`,`iu`),O=/* @__PURE__ */ new Map,rt=e=>{let t=O.get(e);return t||(t=nt(e),O.size>=1e3&&O.clear(),O.set(e,t)),t},k=(e,t)=>{if(t===e.ch)return!0;if(!e.re)return!1;let n=t.charCodeAt(0);if(n>=128)return e.re.test(t);let r=e.ascii??=/* @__PURE__ */ new Uint8Array(128);return r[n]||=e.re.test(t)?1:2,r[n]===1},it=(e,t,n,r,i)=>{let a=[];for(let o=0;o<e.length;){let s=String.fromCodePoint(e.codePointAt(o));if(i){let t=s===`\\`&&e.startsWith(i,o+1)?1:0;if(t||s===i){let n=o+t+i.length,r=e.indexOf(i,n),s=/^(-?\d+)\.\.(-?\d+)$/.exec(e.slice(n,r)),c=r!==-1&&s&&ue(s[1],s[2]);if(c){a.push({t:`ext`,type:`@`,alts:c}),o=r+i.length;continue}}}if(s===`\\`){let t=e.codePointAt(o+1),n=t===void 0?s:String.fromCodePoint(t);a.push(D(n)),o+=1+n.length}else{if(s===`[`){let[n,i]=et(e,o,t,r);if(i){a.push({t:`class`,re:n}),o+=i;continue}}!n&&`!?+*@`.includes(s)&&e[o+1]===`(`?(a.push({t:`open`,type:s}),o+=2):(a.push(!n&&s===`|`?{t:`bar`}:!n&&s===`)`?{t:`close`}:s===`*`?{t:`star`}:s===`?`?{t:`any`}:D(s)),o+=s.length)}}return a},index_min_at=e=>{let t=/* @__PURE__ */ new Map,n=[];return e.forEach((e,r)=>{e.t===`open`?n.push(r):e.t===`close`&&n.length&&t.set(n.pop(),r)}),t},ot=(e,t,n,r,i)=>{let a=[],o=[a];for(let s=n;s<r;s++){let n=e[s],r=t.get(s);if(n.t===`open`&&r!==void 0){let i=ot(e,t,s+1,r,!1);a.push({t:`ext`,type:n.type,alts:i}),s=r}else n.t===`bar`&&!i?o.push(a=[]):n.t===`open`?a.push(D(n.type),D(`(`)):n.t===`bar`?a.push(D(`|`)):n.t===`close`?a.push(D(`)`)):a.push(n)}return o},st=(e,t)=>{let n=[],r=``,i=()=>{for(let e of r.normalize(t))n.push(D(e));r=``};for(let a of e)a.t===`lit`?r+=a.ch:(i(),n.push(a.t===`ext`?{...a,alts:a.alts.map(e=>st(e,t))}:a));return i(),n},ct=(e,t)=>{let n=1,r=e=>({t:`split`,id:n++,out:e}),i=(e,t)=>e.reduceRight((e,t)=>a(t,e),t),a=(e,a)=>{switch(e.t){case`lit`:let r=t?rt(e.ch):void 0;return{t:`lit`,id:n++,ch:e.ch,re:r,next:a};case`any`:case`star`:return{t:e.t,id:n++,next:a};case`class`:return{t:`class`,id:n++,re:e.re,next:a}}let o=t=>e.alts.map(e=>i(e,t));switch(e.type){case`@`:return r(o(a));case`?`:return r([a,...o(a)]);case`!`:return{t:`neg`,id:n++,sub:r(o(E)),next:a}}let s=r([]),c=r(o(s));return s.out.push(a,c),e.type===`*`?s:c};return[i(e,E),n]},lt=e=>{let t=[],n=/* @__PURE__ */ new Set,r=e=>e.t===`match`?`match`:String(e.id),i=(e,a)=>{if(e.t===`match`||n.has(e))return;n.add(e);let o=n=>t.push(`${a}${e.id}: ${n}`);switch(e.t){case`split`:o(`split -> ${e.out.map(r).join(`, `)}`);for(let t of e.out)i(t,a);return;case`neg`:return o(`!(${r(e.sub)}) -> ${r(e.next)}`),i(e.sub,a+`  `),i(e.next,a);case`lit`:o(`${JSON.stringify(e.ch)} -> ${r(e.next)}`);break;case`class`:o(`${e.re} -> ${r(e.next)}`);break;default:o(`${e.t===`any`?`?`:`*`} -> ${r(e.next)}`)}i(e.next,a)};return i(e,``),[`start -> ${r(e)}`,...t].join(`
`)};var ut=class{gen;threads=[];match=!1;runs=[];ids=[];constructor(e){this.gen=e}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}};let dt=0,en=0;const A=(e=1)=>{if((dt+=e)>en)throw RangeError(`pattern is too complex to match`)},tn=(e,t)=>(A(),e.ids.length!==t.ids.length||e.runs.length!==t.runs.length||e.ids.some((e,n)=>e!==t.ids[n])?!1:e.runs.every(e=>t.runs.some(t=>t.neg===e.neg&&tn(t.state,e.state)))),nn=e=>({has:new Float64Array(e),seen:new Float64Array(e),gen:0});var j=class{dots;dotStart;#e;constructor(e,t,n){this.dots=e,this.dotStart=t,this.#e=n}state(){return new ut(++this.#e.gen)}done(e){return A(e.threads.length+1),e.ids=e.threads.map(e=>e.id).sort((e,t)=>e-t),e.match&&e.ids.unshift(E.id),e}#t(e,t){let{seen:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,!0)}#n(e,t){let{has:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,e.threads.push(t),!0)}restricted(e,t){return t&&(this.dots||this.dotStart&&e===0)}add(e,t,n,r){switch(A(),t.t){case`split`:if(!this.#t(e,t))return;for(let i of t.out)this.add(e,i,n,r);return;case`neg`:if(!this.#t(e,t))return;let i=this.state();return this.add(i,t.sub,n,!1),this.done(i),this.addRun(e,{t:`run`,neg:t,state:i},n,r);case`star`:if(this.restricted(n,r))return;this.#n(e,t)&&this.add(e,t.next,n,r);return;case`match`:e.match=!0;return;default:this.#n(e,t)}}addRun(e,t,n,r){for(let n of e.runs)if(n.neg===t.neg&&tn(n.state,t.state))return;e.runs.push(t),t.state.match||this.add(e,t.neg.next,n,r)}step(e,t,n,r){let i=this.state();for(let a of e.threads)switch(a.t){case`lit`:k(a,t)&&this.add(i,a.next,n+1,r);break;case`any`:this.restricted(n,r)||this.add(i,a.next,n+1,r);break;case`class`:!this.restricted(n,r)&&a.re.test(t)&&this.add(i,a.next,n+1,r);break;case`star`:this.restricted(n,r)||this.add(i,a,n+1,r)}if(!this.restricted(n,r))for(let a of e.runs){if(a.state.dead){this.addRun(i,a,n+1,r);continue}let e=this.step(a.state,t,n,!1);this.addRun(i,{t:`run`,neg:a.neg,state:e},n+1,r)}return this.done(i)}};const rn=e=>{A(e.ids.length+1);let t=e.ids.join();return e.runs.length?`${t}|${e.runs.map(e=>`${e.neg.id}(${rn(e.state)})`).sort().join(`|`)}`:t};var an=class{#e;#t=/* @__PURE__ */ new Map;#n=0;#r;#i;#a;#o;constructor(e,t){this.#e=e,this.#a=new j(!1,!1,t),this.#o=new j(!1,!0,t)}#s(e){return{state:e,match:e.match,dead:e.dead,next:/* @__PURE__ */ new Map}}#c(e){let t=rn(e),n=this.#t.get(t);if(n)return n;this.#n>262144&&this.#l();let r=this.#s(e);return this.#t.set(t,r),this.#n+=t.length+1,r}#l(){this.#t.clear(),this.#n=0,this.#r=void 0,this.#i=void 0}start(e){if(e){if(this.#i)return this.#i;let e=this.#o.state();return this.#o.add(e,this.#e,0,!0),this.#i=this.#s(this.#o.done(e))}if(this.#r)return this.#r;let t=this.#a.state();return this.#a.add(t,this.#e,0,!0),this.#r=this.#c(this.#a.done(t))}next(e,t){let n=t.charCodeAt(0),r=n<128?void 0:e.next.get(t);if(r)return r;let i=e===this.#i?this.#c(this.#o.step(e.state,t,0,!0)):this.#c(this.#a.step(e.state,t,1,!0));return n<128?(e.ascii||(e.ascii=Array(128),this.#n+=128),e.ascii[n]=i):e.next.set(t,i),this.#n++,i}};const on=e=>{let t=[];for(let n=e;n.t!==`match`;n=n.next){if(n.t===`split`||n.t===`neg`)return;t.push(n)}return t},sn=(e,t,n,r)=>{let i=e.length-1;for(;i>=0&&e[i].t!==`star`;)i--;let a=0,o=n,s=-1,c=0;for(;o<r;){let n=e[a];if(n?.t===`star`){if(a===i){let t=r-(e.length-++a);if(t<o)return!1;o=t,s=-1;continue}s=a++,c=o;continue}let l=t[o];if(n&&(n.t===`any`||n.t===`lit`&&k(n,l)||n.t===`class`&&n.re.test(l)))a++,o++;else{if(s===-1)return!1;a=s+1,o=++c}}for(;e[a]?.t===`star`;)a++;return a===e.length},cn=e=>{let t=0,n=0;for(let r of e){let[e,i]=ln(r);t+=e,n+=i}return[t,n]},ln=e=>{if(e.t===`star`)return[0,1/0];if(e.t!==`ext`)return[1,1];if(e.type===`!`)return[0,1/0];let t=e.alts.map(cn),n=Math.min(...t.map(e=>e[0])),r=Math.max(...t.map(e=>e[1])),i=r===0?0:1/0;return e.type===`@`?[n,r]:e.type===`?`?[0,r]:e.type===`*`?[0,i]:[n,i]},un=(e,t,n)=>{for(let r=0;r<e.length;r++)if(!k(e[r],t[n+r]))return!1;return!0},dn=/[/\ud800-\udfff]/,er=/[\ud800-\udfff]/,M=e=>er.test(e)?[...e]:e,tr=e=>{if(e.includes(`/`))throw Error(`can only match a single path portion, got: `+e)};var nr=class{pattern;options;#e;#t;#n;#r;#i;#a=!1;#o;#s;#c=!1;#l=0;#u=1/0;#d=[];#f=[];#p;#m;#h=!1;#g;#_;constructor(e,t={}){if(e.includes(`/`))throw Error(`can only match a single path portion, got pattern: `+e);this.pattern=e,this.options=t;let{nocase:n=!1,noext:r=!1,normalize:i}=t;this.#_=i===!0?`NFC`:i||void 0;let a=/^[?*+@]\(\)$/.test(e),o=it(e,n,r||a,this.#_,t.rangeMark),[s]=ot(o,index_min_at(o),0,o.length,!0);this.#_&&(s=st(s,this.#_));let[c,l]=ct(s,n);if(this.#e=c,this.#t=l,s.every(e=>e.t===`lit`))this.#i=s.map(e=>e.ch).join(``),this.#a=n;else{let e=e=>e.t===`lit`?n?{ch:e.ch,re:rt(e.ch)}:{ch:e.ch}:void 0;for(let t of s){let n=e(t);if(!n)break;this.#d.push(n)}for(let t=s.length-1;t>=0;t--){let n=e(s[t]);if(!n)break;this.#f.unshift(n)}this.#h=!!(this.#d.length||this.#f.length),n||(this.#p=this.#d.map(e=>e.ch).join(``),this.#m=this.#f.map(e=>e.ch).join(``)),this.#s=on(this.#e)?.slice(this.#d.length,-this.#f.length||void 0),this.#c=!!this.#s?.every(e=>e.t===`star`||e.t===`any`);let[t,r]=cn(s);this.#l=t,this.#u=r}}test(e){return this.#_?(tr(e),this.#v(e.normalize(this.#_))):dn.test(e)?(tr(e),this.#v(e,[...e])):this.#v(e,e)}testUnchecked(e){return this.#v(this.#_?e.normalize(this.#_):e)}#v(e,t){if(this.#i!==void 0)return this.#a?(this.#o??=nt(this.#i)).test(e):e===this.#i;let n=this.#l,r=this.#u;if(t===void 0){let i=e.length,a=i+1>>1;if(i<n||a>r)return!1;(a<n||i>r)&&(t=M(e))}if(t!==void 0&&(t.length<n||t.length>r))return!1;let i=this.#d.length;if(this.#h){if(this.#p!==void 0&&this.#m!==void 0){if(!e.startsWith(this.#p)||!e.endsWith(this.#m))return!1}else{t??=M(e);let n=t.length-this.#f.length;if(!un(this.#d,t,0)||!un(this.#f,t,n))return!1}}let a=!this.options.dot&&e.startsWith(`.`);if(this.#s){if(e===`.`||e===`..`||a&&!i)return!1;if(this.#c)return!0;t??=M(e);let n=t.length-this.#f.length;return sn(this.#s,t,i,n)}if(t??=M(e),dt=0,en=Math.min(16*(t.length+1)*this.#t,4194304),e===`.`||e===`..`){this.#n??=nn(this.#t);let e=this.#r??=new j(!0,!1,this.#n),n=e.state();e.add(n,this.#e,0,!0);let r=e.done(n);for(let n=0;n<t.length;n++)r=e.step(r,t[n],n,!0);return r.match}this.#n??=nn(this.#t);let o=this.#g??=new an(this.#e,this.#n),s=o.start(a),c=t===e;for(let n=0;n<t.length;n++){if(s.dead)return!1;let r=c?e.charCodeAt(n):t[n].charCodeAt(0);s=s.ascii?.[r]??o.next(s,t[n])}return s.match}toString(){return lt(this.#e)}};const N=e=>{if(typeof e!=`string`)throw TypeError(`invalid pattern`);if(e.length>65536)throw TypeError(`pattern is too long`)},rr=(e,{windowsPathsNoEscape:t=!1,magicalBraces:n=!1}={})=>{let r=n?t?e.replace(/[?*()[\]{}]/g,`[$&]`):e.replace(/[?*()[\]\\{}]/g,`\\$&`):t?e.replace(/[?*()[\]]/g,`[$&]`):e.replace(/[?*()[\]\\]/g,`\\$&`),i=r.charAt(0);return i===`#`?(t?`[#]`:`\\#`)+r.slice(1):i===`!`?(t?`@(!)`:`\\!`)+r.slice(1):r},P=(e,{windowsPathsNoEscape:t=!1,magicalBraces:n=!0}={})=>t&&e.startsWith(`@(!)`)?`!`+P(e.slice(4),{windowsPathsNoEscape:t,magicalBraces:n}):n?t?e.replace(/\[([^/\\])\]/g,`$1`):e.replace(/\\.|\[([^/\\])\]/g,(e,t)=>t??e).replace(/\\([^/])/g,`$1`):t?e.replace(/\[([^/\\{}])\]/g,`$1`):e.replace(/\\.|\[([^/\\{}])\]/g,(e,t)=>t??e).replace(/\\([^/{}])/g,`$1`),F=1e5,I=e=>Number.isFinite(e)?e:void 0,L=`allowWindowsEscape`,R=(e,t,n)=>(N(t),!n?.nocomment&&t.charAt(0)===`#`?!1:dr(t,n).match(e));let z=/* @__PURE__ */ new Map,ir=/* @__PURE__ */ new Map,B=0,V=0;const H=4096,ar=e=>{let t=0;for(let n of e.globSet)if((t+=n.length+1)>H)return t;let n=0;for(let t of e.globParts){for(let e of t)n+=e.length+1;if(n>H)return n}return e.pattern.length+Math.max(t,n)},or=e=>e===void 0?0:e?2:1,sr=new Map(Object.keys({nobrace:0,nocomment:0,nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).map((e,t)=>[e,24*3**t])),U=e=>JSON.stringify(lr(e),(e,t)=>typeof t==`string`?`s`+t:typeof t==`number`&&!Number.isFinite(t)?`n`+t:t),cr=e=>{let t=0,n=!1;for(let r in e){let i=e[r];switch(r){case`windowsPathsNoEscape`:i&&(n=!0);break;case L:i===!1&&(n=!0);break;case`platform`:{let n=i||W;if(n===W)break;if(n===`darwin`)t+=3;else if(n===`win32`)t+=6;else if(n===`linux`)t+=9;else return U(e);break}case`optimizationLevel`:if(i===void 0)break;t+=i>=2?1:i>=1?0:2;break;case`braceExpandMax`:if((I(i)??F)!==F)return U(e);break;case`maxGlobstarRecursion`:if((I(i)??200)!==200)return U(e);break;case`normalize`:if(i!==void 0)return U(e);break;default:t+=(sr.get(r)??0)*or(i)}}return n?t+12:t},lr=e=>{let t=Object.create(null);for(let n in e)t[n]=e[n];return t},ur={},dr=(e,t)=>{t||=ur;let n=cr(t),r=z.get(n)?.get(e);if(r)return r;r=ir.get(n)?.get(e)??new $(e,lr(t));let i=ar(r);if(i>H)return r;(B>=256||V+i>32768)&&(ir=z,z=/* @__PURE__ */ new Map,B=0,V=0);let a=z.get(n);return a||z.set(n,a=/* @__PURE__ */ new Map),a.set(e,r),B++,V+=i,r},W=typeof process==`object`&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||process.platform:`posix`,ei={win32:{sep:`\\`},posix:{sep:`/`}},ti=W===`win32`?ei.win32.sep:ei.posix.sep;R.sep=ti;const G=Symbol(`globstar **`);R.GLOBSTAR=G;const ni=(e,t)=>{let n;return r=>(n??=dr(e,t)).match(r)};R.filter=ni;const K=(e,t={})=>Object.assign({},e,t),ri=e=>{if(!e||typeof e!=`object`||!Object.keys(e).length)return R;let t=R;return Object.assign((n,r,i={})=>t(n,r,K(e,i)),{Minimatch:class extends t.Minimatch{constructor(t,n={}){super(t,K(e,n))}static defaults(n){return t.defaults(K(e,n)).Minimatch}},unescape:(n,r={})=>t.unescape(n,K(e,r)),escape:(n,r={})=>t.escape(n,K(e,r)),filter:(n,r={})=>t.filter(n,K(e,r)),defaults:n=>t.defaults(K(e,n)),braceExpand:(n,r={})=>t.braceExpand(n,K(e,r)),match:(n,r,i={})=>t.match(n,r,K(e,i)),sep:t.sep,GLOBSTAR:G})};R.defaults=ri;const q=(e,t={})=>{if(N(e),t.nobrace||!/\{(?:(?!\{).)*\}/.test(e))return[e];let n=e.replace(/\\\\/g,`\\\\\\\\`);return(t.windowsPathsNoEscape||t[L]===!1)&&(n=n.replace(/\[([{}])\]/g,`[\\$1]`)),ne(n,{max:I(t.braceExpandMax)})};R.braceExpand=q;const ii=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,ai=(e,t)=>{let n=[];for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)r++;else if(i===t){if(n.some(e=>e!==`@`&&e!==`?`))return!0}else e.charAt(r+1)===`(`&&`!?+*@`.includes(i)?(n.push(i),r++):i===`)`&&n.pop()}return!1},oi=(e,t,n={})=>{let r=new $(t,n);return e=e.filter(e=>r.match(e)),r.options.nonull&&!e.length&&e.push(t),e};R.match=oi;const si=/[?*]|[+@!]\(.*?\)|\[|\]/,ci=(e,t)=>{let n=t+1;(e.charAt(n)===`!`||e.charAt(n)===`^`)&&n++;let r=!1;for(;n<e.length;n++){let t=e.charAt(n);if(t===`]`&&r)return n;r=!0,t===`\\`&&n++}return-1},li=(e,t)=>{if(!t&&(e===`+()`||e===`@()`))return e;let n=``;for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)n+=e.charAt(++r)||i;else if(i===`*`||i===`?`)return;else if(i===`[`){let t=ci(e,r);if(t===-1){n+=i;continue}let a=e.slice(r+1,t);if(a.startsWith(`\\`)&&(a=a.slice(1)),[...a].length!==1||`!^`.includes(e.charAt(r+1)))return;n+=a,r=t}else if(!t&&`+@!`.includes(i)&&e.charAt(r+1)===`(`&&e.includes(`)`,r+2))return;else n+=i}return n},ui=e=>{let t=0;for(let n=0;n<e.length-1;n++){let r=e.charAt(n);r===`\\`?n++:`+@!?*`.includes(r)&&e.charAt(n+1)===`(`&&(t++,n++)}return t},di=e=>{if(ui(e)>256)throw TypeError(`pattern has too many extglobs`)},ea=e=>{if(/^[?*+@]\(\)$/.test(e)||e.includes(`[:`))return!1;let t=0;for(let n=0;n<e.length;n++){let r=e.charAt(n);if(r===`\\`){if(++n===e.length)return!1}else if(r===`[`){let t=ci(e,n);if(t===-1)return!1;n=t}else if(`+@!?*`.includes(r)&&e.charAt(n+1)===`(`)t++,n++;else if(r===`)`){if(!t--)return!1}else if(r===`|`&&!t)return!1}return!t};let ta,na;const J=(e,t)=>typeof e==`string`?t===e:t!==``&&e.testUnchecked(t),ra=(e,t,n,r,i)=>J(e,t)?n:r!==void 0&&J(e,r)?i:-1,ia=e=>e===`.`||e===`..`,aa=e=>typeof e==`string`&&/^[a-z]:$/i.test(e),Y=e=>typeof e==`string`&&/^unc$/i.test(e),oa=e=>{if(e[0]!==``||e[1]!==``)return-1;let t=e[2]===`?`?Y(e[3])?4:-1:2,n=e[t],r=e[t+1];return t!==-1&&n!==void 0&&n!==``&&n!==G&&r!==void 0&&r!==``&&r!==G?t:-1},X=(e,t)=>!ia(e)&&(t||!e.startsWith(`.`)),Z=(e,t,n,r,i)=>{for(let a=t;a<n;){if(e.charCodeAt(a)===46){if(!r)return!0;let t=e.charCodeAt(a+1)===46?a+2:a+1;if(t>=n||Q(e.charCodeAt(t),i))return!0}let t=sa(e,a,i);if(t===-1)return!1;for(a=t+1;a<n&&Q(e.charCodeAt(a),i);)a++}return!1},Q=(e,t)=>t===`/`?e===47:t===`\\`?e===92:e===47||e===92,sa=(e,t,n)=>{if(n!==`both`)return e.indexOf(n,t);let r=e.indexOf(`/`,t),i=e.indexOf(`\\`,t);return r===-1?i:i===-1?r:Math.min(r,i)},ca=(e,t,n)=>n===`both`?Math.max(e.lastIndexOf(`/`,t),e.lastIndexOf(`\\`,t)):e.lastIndexOf(n,t),la={};var $=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#e;#t;#n;#r;#i=[];#a=[];#o=[];#s=/* @__PURE__ */ new Map;#c=!1;#l;#u=/* @__PURE__ */ new WeakMap;constructor(e,t={}){N(e),t||={},this.options=t,this.maxGlobstarRecursion=I(t.maxGlobstarRecursion)??200,this.pattern=e,this.platform=t.platform||W,this.isWindows=this.platform===`win32`,this.windowsPathsNoEscape=!!t.windowsPathsNoEscape||t[L]===!1,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,`/`)),this.preserveMultipleSlashes=!!t.preserveMultipleSlashes,this.negate=!1,this.nonegate=!!t.nonegate,this.comment=!1,this.empty=!1,this.partial=!!t.partial,this.nocase=!!this.options.nocase,this.windowsNoMagicRoot=t.windowsNoMagicRoot===void 0?!!(this.isWindows&&this.nocase):t.windowsNoMagicRoot,this.globSet=[],this.globParts=[],this.set=[],this.#e=!this.preserveMultipleSlashes,this.#n=(t.optimizationLevel??1)>=2;let n=t.normalize;this.#r=n===!0?`NFC`:n||void 0,this.make();let r=this.set.map(e=>this.#f(e));this.#o=this.set.map((e,t)=>this.#e&&e.length-1>r[t]),this.#i=this.set.map((e,t)=>{let n=this.#o[t]?e.length-1:e.length,i=e.slice(r[t]+1,n).filter(e=>typeof e==`string`&&!!e);return[...new Set(i)]}),this.#t=this.#i.some(e=>e.length),this.#a=this.set.map((e,n)=>{let[i,a,o]=e;if(this.#o[n]&&e.length===2&&i===G&&a!==G)return`tail`;if(this.#o[n]&&t.matchBase&&e.length===1&&i!==G&&i!==``)return`base`;if(this.#e&&r[n]===-1){if(e.length===3&&i===G&&o===G&&a!==G&&a!==``&&this.maxGlobstarRecursion>0)return`mid`;if(e.length===2&&a===G&&i!==G&&i!==``)return`head`}})}#d(e){return this.#r?e.normalize(this.#r):e}#f(e){if(!this.isWindows)return-1;if(aa(e[0]))return 0;if(e[0]===``&&e[1]===``&&e[2]===`?`&&aa(e[3]))return 3;let t=oa(e);return t===-1?-1:t+1}hasMagic(){if(this.options.magicalBraces&&this.set.length>1)return!0;for(let e of this.set)for(let t of e)if(typeof t!=`string`)return!0;return!1}make(){let e=this.pattern,t=this.options;if(!t.nocomment&&e.charAt(0)===`#`){this.comment=!0;return}if(!e){this.empty=!0;return}this.parseNegate(),this.globSet=[...new Set(this.#T())];let n=this.globSet.map(e=>this.#E(e));this.globParts=this.preprocess(n),this.#c=!0;let r=this.globParts.map((e,t,n)=>{if(this.isWindows&&this.windowsNoMagicRoot){let t=e[2]===`?`&&Y(e[3])?6:4,n=e[0]===``&&e[1]===``&&(e[2]===`?`||!si.test(e[2]))&&e.slice(3,t).every(e=>!si.test(e)),r=/^[a-z]:/i.test(e[0]);if(n)return[...e.slice(0,t).map(e=>this.#d(e)),...e.slice(t).map(e=>this.parse(e))];if(r)return[this.#d(e[0]),...e.slice(1).map(e=>this.parse(e))]}return e.map(e=>this.parse(e))});if(this.set=r.filter(e=>e.indexOf(!1)===-1),this.isWindows)for(let e=0;e<this.set.length;e++){let t=this.set[e];t[0]===``&&t[1]===``&&this.globParts[e][2]===`?`&&(aa(t[3])||Y(this.globParts[e][3]))&&(Y(this.globParts[e][3])&&(t[3]=`UNC`),t[2]=`?`)}t.noext||this.mergeRows(),this.#c=!1,this.set.forEach((e,t)=>{for(let n=0;n<e.length;n++)e[n]===la&&(e[n]=this.parse(this.globParts[t][n]))})}mergeRows(){let e=!0;for(;e;){if(e=!1,this.set.length<2)return;let t=this.#p(),n=Math.max(0,...this.set.map(e=>e.length));for(let r=0;r<n;r++){let n=/* @__PURE__ */ new Map,i=this.set.length+1;this.set.forEach((e,a)=>{if(!(e[r]instanceof nr||e[r]===la)||!ea(this.globParts[a][r]))return;let{pre:o,suf:s}=t[a],c=o[r]*i+s[r+1],l=n.get(c);l?l.push(a):n.set(c,[a])});let a=/* @__PURE__ */ new Set;for(let e of n.values()){if(e.length<2)continue;let[t,...n]=e,i=`@(${e.map(e=>this.globParts[e][r]).join(`|`)})`;if(!(ui(i)>256)){this.globParts[t][r]=i,this.set[t][r]=this.parse(i);for(let e of n)a.add(e)}}if(a.size){if(e=!0,this.set=this.set.filter((e,t)=>!a.has(t)),this.globParts=this.globParts.filter((e,t)=>!a.has(t)),this.set.length<2)return;t=this.#p()}}}}#p(){let e=/* @__PURE__ */ new Map,t=this.globParts.map(t=>t.map(t=>{let n=e.get(t);return n===void 0&&e.set(t,n=e.size),n})),n=e.size,r=Math.max(0,...t.map(e=>e.length)),i=t.map(e=>({pre:[0],suf:Array(e.length+1).fill(0)}));for(let e=0;e<r;e++){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{pre:o}=i[a],s=o[e]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o.push(c)})}for(let e=r-1;e>=0;e--){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{suf:o}=i[a],s=o[e+1]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o[e]=c})}return i}preprocess(e){if(this.options.noglobstar)for(let t of e)for(let e=0;e<t.length;e++)t[e]===`**`&&(t[e]=`*`);let{optimizationLevel:t=1}=this.options;return t>=2?(e=this.firstPhasePreProcess(e),e=this.secondPhasePreProcess(e)):e=t>=1?this.levelOneOptimize(e):this.adjascentGlobstarOptimize(e),e}adjascentGlobstarOptimize(e){return e.map(e=>{let t=-1;for(;(t=e.indexOf(`**`,t+1))!==-1;){let n=t;for(;e[n+1]===`**`;)n++;n!==t&&e.splice(t,n-t)}return e})}levelOneOptimize(e){return e.map(e=>{let t=this.#f(e)+1;return(e=e.reduce((e,n)=>{let r=e[e.length-1];return n===`**`&&r===`**`?e:n===`..`&&e.length>t&&r&&r!==`..`&&r!==`.`&&r!==`**`?(e.pop(),e):(e.push(n),e)},[])).length===0?[``]:e})}#m(e){let t=!this.isWindows||!e.includes(`\\`)?`/`:e.includes(`/`)?`both`:`\\`,n=this.#e?0:-1,r=``,i=0,a,o=0,s=!!this.options.dot;e:for(let c=0;c<this.set.length;c++){let l=this.set[c],u=l[l.length-1],d=n!==-1&&this.#o[c]&&u!==G;if(d&&n===0){let s=ca(e,e.length,t);if(i=s+1,(r=e.slice(i))===``&&s>=0){let n=s;for(;n>0&&Q(e.charCodeAt(n-1),t);)n--;o=n===0?0:ca(e,n-1,t)+1,a=e.slice(o,n)}let c=this.#n&&(ia(r)||r===``&&a!==void 0&&ia(a));n=c?-1:1,d=!c}let f=-1;if(d&&typeof u==`string`&&(f=ra(u,r,i,a,o))===-1)continue;if(this.#t){for(let t of this.#i[c])if(!e.includes(t))continue e}if(d&&typeof u==`object`&&(f=ra(u,r,i,a,o))===-1)continue;let p=this.#a[c];if(p===`base`&&d)return`yes`;if(p===`tail`&&d){if(this.#n&&Z(e,0,f,!0,t))return`maybe`;if(!Z(e,0,f,s,t))return`yes`}else if(p===`mid`||p===`head`){let n=this.#g(e,l,p===`head`,s,t);if(n!==`no`)return n}else return`maybe`}return`no`}#h(e,t,n){let r=!!this.options.dot,i=e.length;if(n===`head`){if(i<2||!J(t[0],e[0]))return!1;for(let t=1;t<i;t++)if(!X(e[t],r))return!1;return!0}let a=t[1];if(n===`tail`){let t=i-1;if(!J(a,e[t])&&(e[t]!==``||i===1||!J(a,e[--t])))return!1;for(let n=0;n<t;n++)if(!X(e[n],r))return!1;return!0}for(let t=0;t<i;t++){if(J(a,e[t])&&t+1<i){let n=t+1;for(;n<i&&X(e[n],r);)n++;if(n===i)return!0}if(!X(e[t],r))return!1}return!1}#g(e,t,n,r,i){if(this.#n&&Z(e,0,e.length,!0,i))return`maybe`;let a=t[+!n],o=0;for(let t=sa(e,o,i);t!==-1;t=sa(e,o,i)){let s=t+1;for(;s<e.length&&Q(e.charCodeAt(s),i);)s++;if((typeof a==`string`?t-o===a.length&&e.startsWith(a,o):t>o&&a.testUnchecked(e.slice(o,t)))&&!Z(e,s,e.length,r,i))return`yes`;if(n||Z(e,o,s,r,i))return`no`;o=s}return`no`}#_(e){let t=ta;return t?.f===e&&t.isWindows===this.isWindows&&t.preserveMultipleSlashes===this.preserveMultipleSlashes&&t.normalize===this.#r?t:void 0}#v(e){let{isWindows:t,preserveMultipleSlashes:n}=this,r=this.#E(t?e.split(`\\`).join(`/`):e),i=this.#r;return i&&(r=r.map(e=>e.normalize(i))),ta={f:e,isWindows:t,preserveMultipleSlashes:n,normalize:i,parts:r}}#y(e){let t=[...e],n=!1;do{if(n=!1,!this.preserveMultipleSlashes){for(let e=1;e<t.length-1;e++){let r=t[e];e===1&&r===``&&t[0]===``||r!==`.`&&r!==``||(n=!0,t.splice(e,1),e--)}t[0]===`.`&&t.length===2&&(t[1]===`.`||t[1]===``)&&(n=!0,t.pop())}let e=this.#f(t)+1,r=e;for(;(r=t.indexOf(`..`,r+1))!==-1;){let i=t[r-1];i&&i!==`.`&&i!==`..`&&i!==`**`&&(n=!0,t.splice(r-1,2),r=Math.max(r-2,e))}}while(n);return t.length===0?[``]:t}firstPhasePreProcess(e){let t=I(this.options.braceExpandMax)??F,n=0,r=!1;do{r=!1;for(let i of e){let a=-1;for(;(a=i.indexOf(`**`,a+1))!==-1;){let o=a;for(;i[o+1]===`**`;)o++;o>a&&i.splice(a+1,o-a);let s=i[a+1],c=i[a+2],l=i[a+3];if(s!==`..`||!c||c===`.`||c===`..`||!l||l===`.`||l===`..`)continue;let u=i.length-1;if(e.length>=t||n+u>1e6)throw RangeError(`optimizationLevel 2: too many patterns from '**/..'`);r=!0,i.splice(a,1);let d=i.slice(0);d[a]=`**`,n+=u,e.push(d),a--}if(!this.preserveMultipleSlashes){for(let e=1;e<i.length-1;e++){let t=i[e];e===1&&t===``&&i[0]===``||t!==`.`&&t!==``||(r=!0,i.splice(e,1),e--)}i[0]===`.`&&i.length===2&&(i[1]===`.`||i[1]===``)&&(r=!0,i.pop())}let o=this.#f(i)+1,s=o;for(;(s=i.indexOf(`..`,s+1))!==-1;){let e=i[s-1];if(e&&e!==`.`&&e!==`..`&&e!==`**`){r=!0;let e=s===1&&i[s+1]===`**`?[`.`]:[];i.splice(s-1,2,...e),i.length===0&&i.push(``),s=Math.max(s-2,o)}}}}while(r);return e}secondPhasePreProcess(e){let t=/* @__PURE__ */ new Set,n=e.filter(e=>{let n=e.join(`/`);return!t.has(n)&&(t.add(n),!0)}),r=/* @__PURE__ */ new Map;for(let e of n){let t=[];for(let n=0;n<e.length;n++)e[n]===`*`&&t.push(n);t.length&&r.set(t.join(`,`),t)}if(!r.size||n.length*r.size>1e5)return n;let{dot:i}=this.options;return n.filter(e=>{for(let n of r.values()){if(n[n.length-1]>=e.length)continue;let r=[...e],a=!0,o=!1;for(let t of n){let n=e[t];if(n!==`*`){if(!n||n===`**`||!i&&n.startsWith(`.`)){a=!1;break}r[t]=`*`,o=!0}}if(a&&o&&t.has(r.join(`/`)))return!1}return!0})}parseNegate(){if(this.nonegate)return;let e=this.pattern,t=!1,n=0;for(let r=0;r<e.length&&e.charAt(r)===`!`;r++)t=!t,n++;n&&(this.pattern=e.slice(n)),this.negate=t}#b(e,t,n,r){let i=0,a=0,o=this.isWindows?oa(t):-1,s=o===-1?-1:oa(n);if(s!==-1){let e=n[s],r=n[s+1];typeof e!=`string`||typeof r!=`string`?(i=o,a=s):t[o].toLowerCase()===e.toLowerCase()&&t[o+1].toLowerCase()===r.toLowerCase()&&(i=o+2,a=s+2)}else if(this.isWindows){let t=typeof e[0]==`string`&&/^[a-z]:$/i.test(e[0]),r=!t&&e[0]===``&&e[1]===``&&e[2]===`?`&&/^[a-z]:$/i.test(e[3]),o=typeof n[0]==`string`&&/^[a-z]:$/i.test(n[0]),s=!o&&n[0]===``&&n[1]===``&&n[2]===`?`&&typeof n[3]==`string`&&/^[a-z]:$/i.test(n[3]),c=r?3:t?0:void 0,l=s?3:o?0:void 0;if(typeof c==`number`&&typeof l==`number`){let[t,r]=[e[c],n[l]];t.toLowerCase()===r.toLowerCase()&&(a=l+1,i=c+1)}}return e=t,n.includes(G)?this.#x(e,n,r,i,a):this.#w(e,n,r,i,a)}#x(e,t,n,r,i){let{head:a,body:o,tail:s,segments:c}=this.#S(t,n,i);if(a.length){let t=r+a.length;if(!this.#w(e,a,n,r,0,t))return!1;r+=a.length,i+=a.length}let l=0;if(s.length){if(s.length+r>e.length)return!1;let t=e.length-s.length;if(this.#w(e,s,n,t,0))l=s.length;else{if(e[e.length-1]!==``||r+s.length===e.length||(t--,!this.#w(e,s,n,t,0)))return!1;l=s.length+1}}if(!o.length){let t=!!l;for(let n=r;n<e.length-l;n++){let r=String(e[n]);if(t=!0,r===`.`||r===`..`||!this.options.dot&&r.startsWith(`.`))return!1}return n||t}return!!this.#C(e,c,e.length-l,r,0,n,0,!!l,Array(c.length).fill(-1))}#S(e,t,n){let r=this.#u.get(e);r||(r=[],this.#u.set(e,r));let i=n*2+ +!!t,a=r[i];if(a)return a;let o=e.indexOf(G,n),s=e.lastIndexOf(G),c=e.slice(n,o),l=e.slice(o+1,t?void 0:s),u=t?[]:e.slice(s+1),d=[[[],0]],f=d[0],p=0,m=[0];for(let e of l)e===G?(m.push(p),f=[[],0],d.push(f)):(f[0].push(e),p++);d.forEach((e,t)=>{e[1]=p-m[t]});let h={head:c,body:l,tail:u,segments:d};return r[i]=h,h}#C(e,t,n,r,i,a,o,s,c){let l=t[i];if(!l){if(a)return r>=n||r===n-1&&e[r]===``;for(let t=r;t<n;t++){s=!0;let n=e[t];if(n===`.`||n===`..`||!this.options.dot&&n.startsWith(`.`))return!1}return s}let[u,d]=l,f=a?n:n-d;for(;r<=f;){if(r<=c[i])return!1;if(c[i]=r,this.#w(e,u,a,r,0,r+u.length)&&o<this.maxGlobstarRecursion){let l=this.#C(e,t,n,r+u.length,i+1,a,o+1,s,c);if(l!==!1)return l}if(r===f)break;let l=e[r];if(l===`.`||l===`..`||!this.options.dot&&l.startsWith(`.`))return!1;r++}return a||null}#w(e,t,n,r,i,a=e.length){let o,s,c,l;for(o=r,s=i,l=Math.min(a,e.length),c=t.length;o<l&&s<c;o++,s++){let n=t[s],r=e[o];if(n===!1||n===G||!J(n,r))return!1}if(o===l&&s===c)return!0;if(o===l)return n;if(s===c)return o===l-1&&e[o]===``;throw Error(`wtf?`)}braceExpand(){return q(this.pattern,this.options)}#T(){let{pattern:e}=this;if(this.options.nobrace)return this.braceExpand();let t=57344;for(;e.includes(String.fromCharCode(t));)if(++t>63743)return this.braceExpand();let n=String.fromCharCode(t),r=!1,i=e.replace(ii,(e,t,i)=>{let a=Number(t),o=Number(i);return!Number.isSafeInteger(a)||!Number.isSafeInteger(o)||Math.abs(a-o)+1<100?e:(r=!0,`${n}${t}..${i}${n}`)});if(!r)return this.braceExpand();let a=q(i,this.options);for(let e of a)for(let t of e.split(`/`)){let e=t.indexOf(`[`);if(e!==-1&&e<t.lastIndexOf(n)||!this.options.noext&&ai(t,n))return this.braceExpand()}return this.#l=n,a}parse(e){N(e);let t=this.options;if(e===`**`)return G;if(e===``)return``;let{nocase:n,nocaseMagicOnly:r,noext:i=!1,dot:a,normalize:o}=t,s=this.#l,c=s&&e.includes(s)?void 0:li(e,i);if(c!==void 0&&(!n||r||e.toUpperCase()===e.toLowerCase()))return this.#d(c);if(this.#c)return la;let l=this.#s.get(e);return l||(i||di(e),l=new nr(e,{nocase:n,noext:i,dot:a,normalize:o,...s&&{rangeMark:s}}),this.#s.set(e,l)),l}#E(e){return this.preserveMultipleSlashes?e.split(`/`):this.isWindows&&/^\/\/[^/]+/.test(e)?[``,...e.split(/\/+/)]:e.split(/\/+/)}match(e,t=this.partial){if(this.comment)return!1;if(this.empty)return e===``;if(e===`/`&&t)return!0;let n=this.options,r=this.#_(e);if(!r){if(!t&&!this.#r&&(this.#e||this.#t)&&na!==e){na=e;let t=this.#m(e);if(t===`no`)return!n.flipNegate&&this.negate;if(t===`yes`)return n.flipNegate?!0:!this.negate}r=this.#v(e)}let i=r.parts,a=this.#n?r.resolved??=this.#y(i):i,o=this.set,s=i[i.length-1];if(!s)for(let e=i.length-2;!s&&e>=0;e--)s=i[e];for(let e=0;e<o.length;e++){let r=o[e],c=t?void 0:this.#a[e];if(c===`base`?J(r[0],s):c?this.#h(a,r,c):n.matchBase&&r.length===1?this.#b([s],[s],r,t):this.#b(i,a,r,t))return n.flipNegate?!0:!this.negate}return!n.flipNegate&&this.negate}static defaults(e){return R.defaults(e).Minimatch}};R.Minimatch=$,R.escape=rr,R.unescape=P;
//# sourceMappingURL=index.min.js.map
;// CONCATENATED MODULE: ./build/terraform/data-directory.js


const DATA_ROOT = '.terraform/terrascript';
/** Makes the directory that holds the data directories. They may hold credentials, so git is told to ignore it. */
function makeDataRoot(directory) {
    const root = external_node_path_.join(directory, DATA_ROOT);
    external_node_fs_.mkdirSync(root, { recursive: true });
    external_node_fs_.writeFileSync(external_node_path_.join(root, '.gitignore'), '*\n');
    return root;
}
/** A target's own data directory, relative to where Terraform runs. Different ids never give the same name. */
function dataDirectory(id) {
    const name = id.replace(/[^A-Za-z0-9./-]/gu, (odd) => (odd === '_' ? '__' : `_${odd.codePointAt(0)?.toString(16)}_`));
    return `${DATA_ROOT}/${name.replaceAll('/', '+').replace(/(.{60})(?=.)/gu, '$1=/')}`;
}

;// CONCATENATED MODULE: ./build/steps/environment.js









/** Whether `secrets:` lists a name. */
function listedAsSecret(scope) {
    const patterns = scope.unlessTargetNeeded(() => scope.texts(['secrets'])) ?? [];
    return patterns.length > 0 ? (name) => patterns.some((pattern) => R(name, pattern)) : undefined;
}
/** Registers the secrets among a task's variables, so that they are known before a step can print them. */
function learnSecrets(task, own) {
    for (const value of secretsByName(own))
        task.secrets.add(value);
    const listed = listedAsSecret(task.scope);
    if (!listed)
        return;
    for (const [name, value] of Object.entries({ ...task.host.env, ...own }))
        if (listed(name))
            task.secrets.add(value);
    for (const [name] of entriesOf(task.scope.raw(['terraform', 'tfVars'])).filter(([key]) => listed(key))) {
        try {
            task.secrets.add(task.scope.value(['terraform', 'tfVars', name]));
        }
        catch {
            // A value that cannot be resolved cannot be printed either. Whoever uses it gets the error.
        }
    }
}
const configuredWorkspace = ({ scope, switchedWorkspace }) => switchedWorkspace ? undefined : scope.unlessTargetNeeded(() => workspaceOf(scope));
/** A step's environment in `directory`. `extra` lies between `config.env` and the step's own `env`. */
function stepEnvironment(site, directory, extra = {}) {
    const { task } = site;
    const { host, scope } = task;
    const own = { ...scope.ownVariables(), ...extra, ...site.env };
    learnSecrets(task, own);
    const env = { ...host.env, ...own };
    const bin = task.memo.once(['bin', directory], () => [...upwards(directory)].map((each) => external_node_path_.join(each, 'node_modules', '.bin')).find((each) => external_node_fs_.existsSync(each)));
    const name = pathVariable(env);
    if (bin ?? task.installed)
        env[name] = [task.installed, bin, env[name]].filter(Boolean).join(external_node_path_.delimiter);
    env.TF_DATA_DIR = external_node_path_.join(directory, dataDirectory(task.id));
    env.TF_WORKSPACE = task.switchedWorkspace ? undefined : (configuredWorkspace(task) ?? env.TF_WORKSPACE);
    return env;
}

;// CONCATENATED MODULE: ./build/log/tail.js
const TAIL_BYTES = 1 << 16;
/** The end of a step's output, in whole lines: half a line could be half a secret, which no redaction finds. */
class Tail {
    #chunks = [];
    #bytes = 0;
    #cut = false;
    add(chunk) {
        this.#chunks.push(chunk);
        this.#bytes += chunk.length;
        while (this.#bytes - (this.#chunks[0]?.length ?? 0) > TAIL_BYTES) {
            this.#bytes -= this.#chunks.shift()?.length ?? 0;
            this.#cut = true;
        }
    }
    get text() {
        const text = Buffer.concat(this.#chunks).toString();
        return this.#cut ? text.slice(`${text}\n`.indexOf('\n') + 1) : text;
    }
}
const TAIL_LINES = 30;
/** The last lines, reaching back to the start of a private key that they would cut through. */
function lastLines(text) {
    const lines = text.trim().split('\n');
    const start = Math.max(0, lines.length - TAIL_LINES);
    const boundary = lines.slice(0, start).findLastIndex((line) => /-----(BEGIN|END) /.test(line));
    return lines.slice(lines[boundary]?.includes('-----BEGIN ') ? boundary : start).join('\n') || undefined;
}

;// CONCATENATED MODULE: ./build/steps/programs.js









const SHELL_BUILTINS = ['exit', 'command', 'type', 'exec', ':', '.', 'source'];
/** Says what is about to run. In a dry run that is all, and the result is false. */
async function announce(task, line, level = 'info') {
    stopIfCancelled(task.host);
    if (task.host.dryRun)
        await task.log.write('stdout', `${line}\n`);
    else
        await note(task, `$ ${line}`, level);
    return !task.host.dryRun;
}
/** Starts a child for a task, and gives its exit code. */
async function launch({ host, log }, { command, args, at, ...options }) {
    stopIfCancelled(host);
    if (!options.onOutput)
        log.open();
    try {
        return await runChild(command, args, {
            ...options,
            signal: host.signal,
            inheritStdin: !options.onOutput,
            foreground: host.foreground,
        });
    }
    catch (thrown) {
        const { code } = thrown;
        if (!external_node_fs_.existsSync(options.cwd))
            (0,core_problems/* fail */.fJ)(`the directory ${(0,core_problems/* displayPath */.Gt)(options.cwd)} does not exist`, at);
        if (code === 'EACCES')
            (0,core_problems/* fail */.fJ)(`${command} is not executable`, at, `Run: chmod +x ${command}`);
        if (code !== 'ENOENT')
            (0,core_problems/* fail */.fJ)(`${command} cannot be started: ${(0,core_problems/* messageOf */.bD)(thrown)}`, at);
        const fix = 'It is no action, module function or Terraform subcommand, and no program on PATH.';
        throw new StepFailure({ message: `the command "${command}" was not found`, fix, exitCode: 127 });
    }
    finally {
        await log.flush();
    }
}
/** Runs a child with its output in the log, and gives the end of that output where it did not go straight through. */
async function launchLogged(task, options, passthrough) {
    const tail = new Tail();
    const toLog = (stream, chunk) => {
        tail.add(chunk);
        return options.onOutput ? options.onOutput(stream, chunk) : task.log.write(stream, chunk);
    };
    const code = await launch(task, { ...options, onOutput: passthrough ? undefined : toLog });
    return { code, text: tail.text };
}
async function runToEnd(task, label, options) {
    const { code, text } = await launchLogged(task, options, task.host.passthrough);
    if (code === 0)
        return;
    stopIfCancelled(task.host);
    throw new StepFailure({ message: `${label} exited with code ${code}`, output: lastLines(text), exitCode: code }, true);
}
function shellCommand(script, env, cwd) {
    const bash = findProgram('bash', env, cwd);
    return bash
        ? { command: bash, args: ['-e', '-o', 'pipefail', '-c', script] }
        : { command: 'sh', args: ['-e', '-c', script] };
}
async function runProgram(site, [command = '', ...args], at) {
    const cwd = directoryOf(site);
    const env = stepEnvironment(site, cwd);
    if (!(await announce(site.task, quoteWords([command, ...args]))))
        return;
    const builtin = SHELL_BUILTINS.includes(command) ? shellCommand('"$0" "$@"', env, cwd) : undefined;
    const program = builtin ? { ...builtin, args: [...builtin.args, command, ...args] } : { command, args };
    await runToEnd(site.task, command, { ...program, cwd, env, at });
}
async function runScript(site, script, at) {
    const cwd = directoryOf(site);
    const env = { ...stepEnvironment(site, cwd), ...script.values };
    const shown = script.text
        .trim()
        .replace(/\$\{(TERRASCRIPT_VALUE_\d+)\}/g, (whole, name) => script.values[name] ?? whole);
    if (await announce(site.task, shown)) {
        await runToEnd(site.task, 'the shell step', { ...shellCommand(script.text, env, cwd), cwd, env, at });
    }
}

;// CONCATENATED MODULE: ./build/steps/functions.js











function splitName(name) {
    const dot = name.lastIndexOf('.');
    return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}
const isFunctionName = (scope, name) => scope.raw(['modules', splitName(name)[0]]) !== undefined;
/** Runs a user's code with what it prints going to the task's log. */
function withPrints(task, work) {
    return capturePrints((stream, chunk) => {
        // The function may have just put a secret into the environment.
        learnPrintedSecrets(task);
        void task.log.write(stream, chunk);
    }, work);
}
function learnPrintedSecrets(task) {
    try {
        learnSecrets(task, task.scope.ownVariables());
    }
    catch {
        // A broken template is reported by the step that uses it, and not by console.log.
    }
}
async function findFunction({ task }, name, at) {
    const [module, member] = splitName(name);
    const { scope } = task;
    const specifier = scope.text(['modules', module]);
    if (specifier === undefined) {
        return (0,core_problems/* fail */.fJ)(`"${name}" names no module's function`, at, 'Write MODULE.FUNCTION, and list the module under "modules:".');
    }
    if (task.host.dryRun)
        return () => undefined;
    const declared = scope.raw(['modules', module])?.at;
    const exported = await withPrints(task, () => loadModule(specifier, declared?.source.file ?? scope.project.file, declared));
    const found = exported(member);
    return typeof found === 'function'
        ? found
        : (0,core_problems/* fail */.fJ)(`the module "${module}" exports no function "${member}"`, at ?? declared);
}
/** Where in the user's code an error was thrown. */
function origin(thrown) {
    const frame = thrown instanceof Error
        ? /^\s+at (?:.*\()?(?:file:\/\/)?(\/.+?|\w:\\.+?):(\d+):\d+\)?$/m.exec(thrown.stack ?? '')
        : null;
    return frame?.[1] && !(thrown instanceof ProgramError)
        ? ` (${(0,core_problems/* displayPath */.Gt)(frame[1].replaceAll('%20', ' '))}:${frame[2]})`
        : '';
}
async function invoke(site, label, work, call) {
    const { task } = site;
    const { scope } = task;
    const outer = scope.terraform;
    scope.terraform = () => new TargetTerraform(site);
    try {
        return await scope.during({ ...call, cwd: directoryOf(site) }, async () => await withPrints(task, () => work(scope.context)));
    }
    catch (thrown) {
        if (thrown instanceof core_problems/* UserError */.yo || thrown instanceof StepFailure)
            throw thrown;
        if (thrown instanceof Error && thrown.stack)
            await note(task, thrown.stack, 'debug');
        const exitCode = thrown instanceof ProgramError ? thrown.exitCode : undefined;
        throw new StepFailure({ message: `${label} threw: ${(0,core_problems/* messageOf */.bD)(thrown)}${origin(thrown)}`, exitCode });
    }
    finally {
        scope.terraform = outer;
        await task.log.flush();
    }
}
async function callFunction(site, label, work, call = {}) {
    const level = label.includes(' ') ? 'debug' : 'info';
    return (await announce(site.task, level === 'debug' ? `# ${label}` : label, level))
        ? invoke(site, label, work, call)
        : undefined;
}
function pluginsOf({ scope, memo }, only = () => true) {
    const listed = itemsOf(scope.raw(['plugins'])).filter(only);
    const key = listed.map((item) => [item.at?.source.file, item.kind === 'scalar' && item.text]);
    return memo.once(['plugins', key], () => loadPlugins(listed, scope.project.file));
}
/** Runs the step through the first plugin that claims it. Undefined where none does. */
async function runPluginAction(site, cmd, args) {
    if (!site.task.scope.raw(['plugins']))
        return undefined;
    for (const { name, plugin } of await pluginsOf(site.task)) {
        const { isPluginAction: claims, runPluginAction: work } = plugin;
        const label = `the plugin ${name}`;
        if (claims && work && (await invoke(site, label, claims, { cmd, args }))) {
            return { result: await callFunction(site, label, work, { cmd, args }) };
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/steps/shell-script.js



const HEREDOC = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|\\?[^\s;&|<>()'"])+)/y;
/** Follows the shell's quoting far enough to refer to a variable rightly at each template. `extra` words are appended. */
function buildScript(source, extra, scope, at) {
    const values = {};
    const refer = (value) => {
        const name = `TERRASCRIPT_VALUE_${Object.keys(values).length}`;
        values[name] = value;
        return `\${${name}}`;
    };
    const asWords = (words) => words.map((word) => `"${refer(word)}"`).join(' ');
    function substitute(text, start, quoting) {
        const template = templateAt(text, start);
        const { length } = template.text;
        const alone = quoting === 'none' && !/[^\s;&|()]/.test(text.charAt(start - 1) + text.charAt(start + length));
        const found = scope.evaluate(template, at);
        if (alone && Array.isArray(found))
            return [asWords(found.map(toText)), length];
        const value = found === null ? scope.evaluateText(template, at) : toText(found);
        // Arithmetic would evaluate the text, commands and all.
        if (quoting === 'arithmetic' && !/^-?\d+$/.test(value)) {
            (0,core_problems/* fail */.fJ)(`${template.text} must be a whole number inside (( ))`, at);
        }
        const reference = refer(value);
        const wrapped = {
            none: `"${reference}"`,
            single: `'"${reference}"'`,
            ansi: `'"${reference}"$'`,
        };
        return [wrapped[quoting] ?? reference, length];
    }
    function convert(text, outermost) {
        const frames = [{ quoting: outermost }];
        const heredocs = [];
        const out = [];
        let index = 0;
        const copy = (length) => void out.push(text.slice(index, (index += length)));
        const open = (length, quoting, closer) => {
            frames.push({ quoting, closer });
            copy(length);
        };
        function readHeredocs() {
            for (const { end, stripTabs, raw, position } of heredocs.splice(0)) {
                const lines = text.slice(index).split('\n');
                const last = lines.findIndex((line) => (stripTabs ? line.replace(/^\t+/, '') : line) === end);
                const body = lines
                    .slice(0, last < 0 ? undefined : last)
                    .map((line) => `${line}\n`)
                    .join('');
                index += body.length + (lines[last]?.length ?? 0) + 1;
                // A quoted heredoc expands nothing, so it becomes an unquoted one with its own text escaped.
                const marker = `TERRASCRIPT_END_${position}`;
                out[position] = `<<${stripTabs ? '-' : ''}${marker}`;
                out.push(convert(body, raw ? 'raw heredoc' : 'heredoc'), `${marker}\n`);
            }
        }
        while (index < text.length) {
            const frame = frames.at(-1) ?? { quoting: outermost };
            const { quoting, closer } = frame;
            const character = text.charAt(index);
            const ahead = (start) => text.startsWith(start, index);
            const startsWord = !/[^\s;&|(]/.test(text.charAt(index - 1));
            const plain = quoting === 'single' || quoting === 'raw heredoc';
            HEREDOC.lastIndex = index;
            const heredoc = quoting === 'none' && text[index - 1] !== '<' ? HEREDOC.exec(text) : null;
            if (ahead('{{')) {
                const [replacement, length] = substitute(text, index, quoting);
                out.push(replacement);
                index += length;
            }
            else if (!plain && (ahead('\\{{') || ahead('${{'))) {
                // A backslash or a dollar sign must not join the reference that follows it.
                out.push(character === '$' && quoting === 'ansi' ? '' : '\\');
                copy(1);
            }
            else if (closer && ahead(closer) && !(closer === ')' && frame.cases)) {
                frames.pop();
                copy(closer.length);
            }
            else if (plain) {
                if (quoting === 'raw heredoc' && '\\$`'.includes(character))
                    out.push('\\');
                copy(1);
            }
            else if (character === '\\')
                copy(2);
            else if (quoting === 'ansi')
                copy(1);
            else if (ahead('$(('))
                open(3, 'arithmetic', '))');
            else if (ahead('$('))
                open(2, 'none', ')');
            else if (character === '`')
                open(1, 'none', '`');
            else if (quoting === 'arithmetic' && character === '(')
                open(1, 'arithmetic', ')');
            else if (quoting !== 'none')
                copy(1);
            else if (ahead('(('))
                open(2, 'arithmetic', '))');
            else if (character === '(' && !frame.cases)
                open(1, 'none', ')');
            else if (ahead("$'"))
                open(2, 'ansi', "'");
            else if (character === "'")
                open(1, 'single', "'");
            else if (character === '"')
                open(1, 'double', '"');
            else if (character === '#' && startsWord)
                copy(`${text}\n`.indexOf('\n', index) - index);
            else if (heredoc) {
                const [opening, dash, word = ''] = heredoc;
                const end = word.replace(/['"\\]/g, '');
                heredocs.push({ end, stripTabs: dash === '-', raw: end !== word, position: out.length });
                copy(opening.length);
            }
            else {
                const keyword = startsWord ? /^(case|esac)\b/.exec(text.slice(index, index + 5))?.[1] : undefined;
                if (keyword) {
                    frame.cases = Math.max(0, (frame.cases ?? 0) + (keyword === 'case' && /^case\s.*\sin\b/.test(text.slice(index)) ? 1 : -1));
                }
                copy(1);
                if (character === '\n')
                    readHeredocs();
            }
        }
        return out.join('');
    }
    const text = convert(source, 'none');
    return { text: extra.length > 0 ? `${text.trimEnd()} ${asWords(extra)}` : text, values };
}

;// CONCATENATED MODULE: ./build/steps/interpreter.js















const mentionsArgs = (node) => [...scalarsOf(node)].some(({ text }) => templateMentions(text, 'args'));
const expand = (words, { task }, step) => words.flatMap((word) => expandWord(word, task.scope, step.at));
async function runAction(name, action, args, site) {
    const { scope } = site.task;
    const steps = itemsOf(action).map(readStep);
    const append = steps.length === 1 && !mentionsArgs(action);
    const functionTakesThem = steps.some((step) => isFunctionName(scope, knownWords(step)[0] ?? ''));
    const elsewhere = () => ['config', 'terraform', 'hooks'].some((key) => mentionsArgs(scope.raw([key]))) ||
        steps.some((step) => mentionsArgs(scope.raw(['actions', knownWords(step)[0] ?? ''])));
    if (args.length > 0 && !append && !mentionsArgs(action) && !functionTakesThem && !elsewhere()) {
        (0,core_problems/* fail */.fJ)(`the action "${name}" takes no arguments, but got: ${args.join(' ')}`, action.keyAt, 'Put {{ args }} in the step that should get them.');
    }
    const inner = { ...site, actions: [...site.actions, name] };
    return scope.during(args.length > 0 ? { args } : {}, async () => {
        let result;
        for (const step of steps) {
            result = await runStep(append ? { ...step, extra: [...step.extra, ...args.map(literalWord)] } : step, inner);
        }
        return result;
    });
}
async function runShellStep(step, text, site) {
    const { scope } = site.task;
    checkShellStep(step, scope);
    if (step.extra.length > 0 && /\n|(^|\s)#|([;&)}]|\b(fi|done|esac))$/.test(text.trim())) {
        (0,core_problems/* fail */.fJ)('this shell step takes no arguments, since it does not end in a plain command', step.at, 'Put {{ args }} where they should go.');
    }
    const [first] = terraformInShell(step, scope);
    const startsWithTerraform = first && /^\s*(terraform|tofu)\s/.test(text) && first.chdir === undefined;
    if (startsWithTerraform)
        await site.task.terraform.prepare(site, first);
    await runScript(site, buildScript(text, expand(step.extra, site, step), scope, step.at), step.at);
}
async function runCommand(step, site) {
    if (step.shell)
        return runShellStep(step, step.shell.text, site);
    const words = expand([...step.words, ...step.extra], site, step);
    const [name = '', ...args] = words;
    if (name === '')
        (0,core_problems/* fail */.fJ)('the step has no command: its first word is empty', step.at);
    if (step.isFunction || isFunctionName(site.task.scope, name)) {
        return callFunction(site, name, await findFunction(site, name, step.at), args.length > 0 ? { args } : {});
    }
    const taken = await runPluginAction(site, name, args);
    if (taken)
        return taken.result;
    const terraform = asTerraform(words, site.task.scope);
    return terraform ? site.task.terraform.run(site, terraform) : runProgram(site, words, step.at);
}
async function conditionHolds(condition, site) {
    const { scope, host } = site.task;
    const step = readStep(condition);
    const [[piece, ...morePieces] = [], ...moreWords] = step.words;
    if (condition.kind === 'scalar' && piece && morePieces.length + moreWords.length === 0) {
        // A lone value is its own answer.
        const value = piece.kind === 'template' ? scope.evaluate(piece, step.at) : condition.value;
        if (typeof value !== 'string' || value === '')
            return Boolean(value);
        const flag = parseFlag(value);
        if (flag !== undefined)
            return flag;
    }
    if (host.dryRun)
        await site.task.log.write('stdout', '# only if this succeeds: ');
    try {
        return (await runStep(step, { ...site, inHook: true })) !== false;
    }
    catch (thrown) {
        if (thrown instanceof StepFailure && thrown.declined)
            return false;
        throw thrown;
    }
}
async function runInPlace(step, site) {
    const { task } = site;
    if (step.condition && !(await conditionHolds(step.condition, site))) {
        return note(task, `Skipped, by its condition: ${step.words.flat().map(({ text }) => text)[0] ?? ''}`);
    }
    const [name = ''] = step.shell ? [] : expand(step.words.slice(0, 1), site, step);
    const action = findAction(task.scope, name, site.actions, step);
    if (action)
        return runAction(name, action, expand([...step.words, ...step.extra], site, step).slice(1), site);
    return around(site, ['EachCommand'], () => runCommand(step, site));
}
/** Runs one step of any kind. Resolves to what a function returned, which a `condition` looks at. */
async function runStep(step, outer) {
    const { task } = outer;
    stopIfCancelled(task.host);
    const cwd = step.cwd && task.scope.resolve(step.cwd);
    const site = {
        ...outer,
        cwd: cwd?.kind === 'scalar' ? external_node_path_.resolve(directoryOf(outer), cwd.text) : outer.cwd,
        env: { ...outer.env, ...task.scope.variables(step.env) },
    };
    return step.env ? task.scope.during({ env: site.env }, () => runInPlace(step, site)) : runInPlace(step, site);
}
/** Runs a hook: plugins first on the way in, and last on the way out. `only` picks among its steps and plugins. */
async function runHook(task, name, only = () => true) {
    if (!hookExists(task.scope, name))
        return;
    if (task.notesFile === undefined && task.scope.target) {
        task.scope.provided.TERRASCRIPT_NOTES = task.notesFile = task.files.write('.notes.md', '');
    }
    const site = { ...siteOf(task), inHook: true };
    const hook = PLUGIN_HOOKS.find((each) => each === name);
    const plugins = (hook ? await pluginsOf(task, only) : []).flatMap(({ name: plugin, plugin: members }) => {
        const member = hook && members[hook];
        return member ? [() => callFunction(site, `the plugin ${plugin}`, member)] : [];
    });
    const steps = stepsOfHook(task.scope, name)
        .filter(only)
        .map((node) => () => runStep(readStep(node), site));
    try {
        for (const work of name.startsWith('before') ? [...plugins, ...steps] : [...steps, ...plugins.reverse()]) {
            await work();
        }
    }
    catch (thrown) {
        if (!(thrown instanceof StepFailure))
            throw thrown;
        throw new StepFailure({ ...thrown.failure, message: `in the ${name} hook, ${thrown.failure.message}` });
    }
}
/** Runs `work` inside the hooks of each subject, outermost first. The `after` hooks run on success only. */
async function around(site, subjects, work) {
    if (site.inHook)
        return work();
    const { scope } = site.task;
    const any = () => (scope.raw(['hooks']) ?? scope.raw(['plugins'])) !== undefined;
    if (any())
        for (const subject of subjects)
            await runHook(site.task, `before${subject}`);
    const result = await work();
    if (any())
        for (const subject of subjects.toReversed())
            await runHook(site.task, `after${subject}`);
    return result;
}

;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./build/secrets/stream.js



const stream_LONG_LINE = 1 << 20;
const LONGEST_SHAPE = 24_000;
/** Redacts output that comes in chunks, holding back as much as could be the start of a secret. */
class RedactingStream {
    redactor;
    #decoder = new external_node_string_decoder_namespaceObject.StringDecoder('utf8');
    #pending = '';
    constructor(redactor) {
        this.redactor = redactor;
    }
    /** Gives the whole lines so far. Only a private key, or a very long line, is cut elsewhere. */
    push(chunk) {
        const text = (this.#pending += this.#decoder.write(chunk));
        const margin = Math.max(this.redactor.longest, LONGEST_SHAPE);
        let cut = text.lastIndexOf('\n') + 1;
        const key = text.includes('-----BEGIN ') ? text.slice(0, cut).lastIndexOf('-----BEGIN ') : -1;
        if (key >= 0 && text.length - key < LONGEST_SHAPE) {
            const block = text.slice(key, cut);
            if (PRIVATE_KEY_START.test(block) && !block.includes('-----END '))
                cut = text.lastIndexOf('\n', key) + 1;
        }
        if (text.length - cut > 2 * margin + stream_LONG_LINE) {
            const limit = text.length - margin;
            // Halves of a surrogate pair stay together.
            cut = limit - Number(/[\udc00-\udfff]/.test(text.charAt(limit)));
        }
        if (cut === 0)
            return '';
        const ranges = this.redactor.find(text).filter(([start]) => start < cut);
        cut = Math.max(cut, ranges.at(-1)?.[1] ?? 0);
        this.#pending = text.slice(cut);
        return mask(text.slice(0, cut), ranges);
    }
    end() {
        const text = this.#pending + this.#decoder.end();
        this.#pending = '';
        return this.redactor.redact(text);
    }
}

;// CONCATENATED MODULE: ./build/log/task-log.js



const MEMORY_BYTES = 1 << 20;
const CHUNK_BYTES = 1 << 18;
/** What is held back: in memory while it is small, then in a private file. */
class Spool {
    files;
    #runs = [];
    #memory = [];
    #bytes = 0;
    #file;
    constructor(files) {
        this.files = files;
    }
    add(channel, chunk) {
        const last = this.#runs.at(-1);
        if (last?.channel === channel)
            last.length += chunk.length;
        else
            this.#runs.push({ channel, length: chunk.length });
        this.#memory.push(chunk);
        if ((this.#bytes += chunk.length) <= MEMORY_BYTES)
            return;
        const path = this.#file?.path ?? this.files.path('.log');
        this.#file ??= { path, descriptor: external_node_fs_.openSync(path, 'w+', 0o600) };
        for (const held of this.#memory.splice(0))
            external_node_fs_.writeFileSync(this.#file.descriptor, held);
    }
    *take() {
        const memory = Buffer.concat(this.#memory);
        this.#memory = [];
        let position = 0;
        for (const { channel, length } of this.#runs) {
            for (const end = position + length; position < end;) {
                const size = Math.min(CHUNK_BYTES, end - position);
                const chunk = this.#file ? Buffer.allocUnsafe(size) : memory.subarray(position, position + size);
                if (this.#file)
                    external_node_fs_.readSync(this.#file.descriptor, chunk, 0, size, position);
                position += size;
                yield [channel, chunk];
            }
        }
        if (!this.#file)
            return;
        external_node_fs_.closeSync(this.#file.descriptor);
        external_node_fs_.rmSync(this.#file.path);
    }
}
/** One block of the run's log. A held log is redacted at its end, with the secrets that were learned meanwhile. */
class TaskLog {
    title;
    options;
    #spool;
    #streams = new Map();
    #opened = false;
    #closed = false;
    constructor(title, options) {
        this.title = title;
        this.options = options;
        this.#spool = options.held ? new Spool(options.files) : undefined;
    }
    async write(channel, data) {
        const chunk = typeof data === 'string' ? Buffer.from(data) : data;
        if (this.#closed)
            return;
        if (this.#spool)
            this.#spool.add(channel, chunk);
        else
            await this.#emit(channel, chunk);
    }
    /** Starts the block now. For a step that is about to write to the terminal itself. */
    open() {
        if (!this.#opened)
            uncaptured(() => this.options.sink.open(this.title));
        this.#opened = true;
    }
    /** Lets out a last line that has no line end. */
    async flush() {
        if (!this.#spool)
            await this.#endStreams();
    }
    async close() {
        if (this.#closed)
            return;
        this.#closed = true;
        await this.options.turns.inTurn('log', async () => {
            for (const [channel, chunk] of this.#spool?.take() ?? [])
                await this.#emit(channel, chunk);
            await this.#endStreams();
            if (this.#opened)
                this.options.sink.close();
        });
    }
    async #endStreams() {
        await Promise.all([...this.#streams].map(([channel, stream]) => this.#send(channel, stream.end())));
    }
    async #emit(channel, chunk) {
        // A note starts a new step, so whatever came before it is complete.
        const ended = channel === 'note' ? this.#endStreams() : undefined;
        const stream = this.#streams.get(channel) ?? new RedactingStream(this.options.redactor);
        this.#streams.set(channel, stream);
        await Promise.all([ended, this.#send(channel, stream.push(chunk))]);
    }
    async #send(channel, text) {
        if (text === '')
            return;
        this.open();
        await uncaptured(() => this.options.sink.write(channel, text));
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/terraform/hcl.js
var hcl = __nccwpck_require__(4236);
;// CONCATENATED MODULE: ./build/terraform/sensitive.js





function* inModule(module) {
    for (const { values, sensitive_values: marks } of module?.resources ?? [])
        yield* markedValues(values, marks);
    for (const inner of module?.child_modules ?? [])
        yield* inModule(inner);
}
function* inState(state) {
    for (const { value, sensitive } of Object.values(state?.outputs ?? {}))
        yield* markedValues(value, sensitive);
    yield* inModule(state?.root_module);
}
/** Every scalar that a plan, or a state, marks sensitive anywhere. */
function* sensitiveValues(plan) {
    for (const [name, declared] of Object.entries(plan.configuration?.root_module?.variables ?? {})) {
        yield* markedValues([declared.default, plan.variables?.[name]?.value], declared.sensitive);
    }
    const resources = [...(plan.resource_changes ?? []), ...(plan.resource_drift ?? [])];
    for (const change of [...resources.map((resource) => resource.change), ...Object.values(plan.output_changes ?? {})]) {
        yield* markedValues(change.before, change.before_sensitive);
        yield* markedValues(change.after, change.after_sensitive);
    }
    for (const state of [plan.planned_values, plan.prior_state?.values, plan.values])
        yield* inState(state);
}
/**
 * The values on their way to sensitive and ephemeral variables through files, flags and the environment. A plan that
 * fails leaves no JSON to learn them from, and its error may quote them.
 */
function* sensitiveInputs(module, args, env) {
    const secret = [...module.variables].filter(([, { sensitive, ephemeral }]) => sensitive || ephemeral);
    if (secret.length === 0)
        return;
    const automatic = (0,terraform_module/* listDirectory */.KG)(module.directory).filter((name) => /(^terraform|\.auto)\.tfvars(\.json)?$/.test(name));
    const files = [...automatic, ...flagValues(args, 'var-file')].map((file) => (0,terraform_module/* readOutline */.pm)(external_node_path_.resolve(module.directory, file)));
    const assignments = flagValues(args, 'var');
    for (const [name, { defaults }] of secret) {
        const flags = assignments.filter((text) => text.startsWith(`${name}=`)).map((text) => text.slice(name.length + 1));
        const given = [...flags, env[`TF_VAR_${name}`] ?? ''];
        yield* [...defaults, ...given, ...given.filter((text) => /^\s*[[{]/.test(text)).flatMap(hcl/* literalsIn */.ww)];
        for (const { attributes } of files)
            yield* (0,hcl/* literalsIn */.ww)(attributes.get(name) ?? '');
    }
}
/** Whether applying a plan makes sensitive values that the plan cannot name yet. */
function makesSecrets(plan) {
    const changes = [
        ...(plan.resource_changes ?? []).map(({ change }) => change),
        ...Object.values(plan.output_changes ?? {}),
    ];
    return changes.some((change) => changedAttributes(change).some(({ unknown, sensitive }) => unknown && sensitive));
}

;// CONCATENATED MODULE: ./build/review/digest.js






function digest_hash(text, key, length) {
    return (key === undefined ? (0,external_node_crypto_.createHash)('sha256') : (0,external_node_crypto_.createHmac)('sha256', key))
        .update(text)
        .digest('base64url')
        .slice(0, length);
}
const digest_wholeDigest = (parts) => digest_hash(parts.toSorted().join(), undefined, 22);
const withoutInstanceKeys = (address) => address.replace(/\[(?:\d+|"(?:[^"\\]|\\.)*")\]/g, '');
/** Matches a path with either kind of slash, where no more of a file's name follows. */
function pathPattern(path) {
    const names = path.split(/[\\/]/).map((name) => name.replace(/[.*+?^${}()|[\]]/g, '\\$&'));
    return new RegExp(path.length > 1 ? `${names.join('[\\\\/]')}(?![\\w.-])` : '(?!)', 'g');
}
/** A new object is made from all its values. Of the old one, only which it is and why it goes are part of the change. */
function attributesOf(change, action) {
    if (action !== 'replace')
        return changedAttributes(change);
    const telling = [['id'], ...(change.replace_paths ?? [])];
    const old = changedAttributes(change).filter(({ path }) => telling.some((other) => overlap(path, other)));
    return [...old, ...changedAttributes({ ...change, before: null })];
}
/** Without a key, a digest of a secret would let anyone test guesses at it, so secrets are left out. */
function normalizer(plan, { checkout, secrets, key }) {
    const redactor = new Redactor();
    const exact = new Set();
    for (const value of key === undefined ? [...sensitiveValues(plan), ...secrets] : []) {
        redactor.add(value);
        if (value !== null && value !== '' && typeof value !== 'boolean')
            exact.add(value);
    }
    const inCheckout = pathPattern(checkout);
    return function normalize(value) {
        if (Array.isArray(value))
            return value.map(normalize);
        if (isRecord(value)) {
            return {
                map: Object.keys(value)
                    .sort()
                    .map((name) => [normalize(name), normalize(value[name])]),
            };
        }
        if (exact.has(value))
            return MASK;
        if (typeof value !== 'string')
            return key === undefined && redactor.holds(toJson(value)) ? MASK : value;
        const portable = value.replace(inCheckout, '\0');
        return key === undefined ? redactor.redact(portable) : portable;
    };
}
function everyChange(plan) {
    return [
        ...(plan.resource_changes ?? []),
        ...Object.entries(plan.output_changes ?? {}).map(([name, change]) => ({ address: `output.${name}`, change })),
        ...(plan.action_invocations ?? []).map((invocation) => ({
            address: invocation.address ?? 'action',
            change: { actions: ['invoke'], after: invocation.config_values, after_sensitive: invocation.config_sensitive },
        })),
    ];
}
/** A digest for each change, over the attributes that it changes and nothing else. */
function digestParts(plan, options) {
    const { ignored, key } = options;
    const normalize = normalizer(plan, options);
    return everyChange(plan).flatMap((resource) => {
        const summary = changeOf(resource);
        if (!summary)
            return [];
        const { address, action, movedFrom, deposed, createsFirst } = summary;
        const attributes = attributesOf(resource.change, action)
            .filter(({ path }) => !ignored.attribute(address, path))
            .map(({ path, before, after, unknown, sensitive }) => {
            const name = path.map((step) => (typeof step === 'string' && path.length > 1 ? normalize(step) : step));
            if (sensitive && key === undefined)
                return [name, unknown];
            // What a computed attribute was, such as a timestamp, is no part of the change. Which object it is, is.
            return [name, unknown, unknown && path[0] !== 'id' ? null : normalize(before), normalize(after)];
        });
        const identity = normalize([address, movedFrom, deposed, resource.change.importing?.id]);
        const shapeOf = (as) => digest_hash(toJson([withoutInstanceKeys(address), as]), key, 16);
        const tainted = action === 'replace' && resource.action_reason === 'replace_because_tainted';
        const resumed = tainted
            ? 'create'
            : action === 'create' || (deposed && action === 'delete')
                ? 'replace'
                : undefined;
        const digest = digest_hash(toJson([identity, action, createsFirst, attributes]), key, 22);
        return [{ address, action, digest, shape: shapeOf(action), resumes: resumed && shapeOf(resumed) }];
    });
}
function planDigest(parts, keyed) {
    const digests = parts.map(({ digest }) => digest);
    return { keyed, whole: digest_wholeDigest(digests), parts: digests, shapes: [...new Set(parts.map(({ shape }) => shape))] };
}

;// CONCATENATED MODULE: ./build/review/verdict.js


const refused = (message, resources) => ({
    kind: 'refused',
    why: { message, resources },
});
/** The records that count for this apply, and why the others do not. */
function sortRecords(pulls, root) {
    const records = [];
    const reasons = [];
    for (const { pull, records: all, outdated } of pulls) {
        const name = `pull request ${pull.number}`;
        const ours = all.filter((stored) => stored.kind !== 'trusted' || stored.record.root === root);
        if (outdated)
            reasons.push(`${name} has a newer commit than this run is for`);
        else if (ours.length === 0) {
            reasons.push(`${name} has no plan comment for this project that was written with this token's identity`);
        }
        for (const stored of outdated ? [] : ours) {
            if (stored.kind !== 'trusted')
                reasons.push(`the plan comment on ${name} ${stored.why}`);
            else if (stored.record.head === pull.head)
                records.push(stored.record);
            else {
                const [planned, last] = [stored.record.head.slice(0, 7), pull.head.slice(0, 7)];
                reasons.push(`the plan on ${name} is for ${planned}, an older commit than its last, ${last}`);
            }
        }
    }
    return { records, reasons };
}
const halfwayFailure = ({ outcomes = [] }, id) => outcomes.find((outcome) => outcome.id === id && outcome.halfway);
/** Reading the state costs a process, and only going on from a failure depends on it. */
const needsStateVersion = ({ id, root }, pulls) => sortRecords(pulls, root).records.some((record) => halfwayFailure(record, id)?.state !== undefined);
/** Whether a review vouches for each of a fresh plan's changes. */
function vouches({ entry, record }, parts, plan) {
    if (entry.digest === wholeDigest(parts.map(({ digest }) => digest)))
        return parts.map(() => true);
    const failure = halfwayFailure(record, plan.id);
    // Once anything else has written the state, an old job's re-run could undo newer work, and is compared in full.
    const resumed = failure !== undefined && (failure.state === undefined || failure.state === plan.stateVersion);
    const [digests, shapes] = [new Set(entry.parts), new Set(entry.shapes)];
    // In these two cases the values could not be known at the review.
    const loose = entry.provisional === true || resumed;
    return parts.map(({ digest, shape, resumes }) => digests.has(digest) || (loose && shapes.has(shape)) || (resumed && resumes !== undefined && shapes.has(resumes)));
}
function compare(reviews, plan, { plain, keyed = [] }) {
    const checks = reviews.map((review) => {
        const parts = review.record.keyed ? keyed : plain;
        const shapes = new Set(review.entry.shapes);
        return { vouched: vouches(review, parts, plan), known: parts.map(({ shape }) => shapes.has(shape)) };
    });
    const resources = [];
    for (const [index, { address, action }] of plain.entries()) {
        if (checks.some(({ vouched }) => vouched[index]))
            continue;
        const note = checks.some(({ known }) => known[index]) ? 'differs from' : 'is not in';
        resources.push({ address, note: `(${action}) ${note} the reviewed plan` });
    }
    if (resources.length === 0)
        return { kind: 'reviewed' };
    if (reviews.some(({ entry }) => !entry.parts && !(entry.provisional && entry.shapes))) {
        return refused('the plan is not the one that was reviewed, which was too large to record resource by resource');
    }
    const secret = reviews.some(({ record }) => record.keyed) ? ', a secret or digest-key' : '';
    return refused(`the plan is not the one that was reviewed; since then, other code was merged, or the infrastructure${secret} changed`, resources);
}
/** Lets a plan through only where each of its changes is one that a pull request showed. */
function judge(plan, pulls) {
    const { id, root, parts, destroy } = plan;
    if (!destroy && pulls.some(({ rejected }) => rejected)) {
        return refused('the pull request was closed without being merged');
    }
    if (!parts)
        return refused('the backend cannot save a plan, so nothing can show that the apply is what was reviewed');
    if (pulls.length === 0)
        return refused('no pull request belongs to this run, so nothing was reviewed');
    const { records, reasons } = sortRecords(pulls, root);
    if (records.length === 0)
        return refused(series(reasons, 3));
    if (parts.plain.length === 0) {
        return refused('the plan changes only the state, or something that a review cannot be compared with');
    }
    const entries = records.flatMap((record) => record.targets.filter((entry) => entry.id === id).map((entry) => ({ entry, record })));
    const planned = entries.filter(({ entry }) => entry.digest !== undefined);
    const reviews = planned.filter(({ record }) => parts.keyed !== undefined || !record.keyed);
    if (reviews.length > 0)
        return compare(reviews, plan, parts);
    if (planned.length > 0)
        return refused('the plan was reviewed under a digest-key, and this run has none');
    if (entries.length > 0)
        return refused('its plan on the pull request failed or was skipped, so it was not reviewed');
    if (records.some(({ incomplete }) => incomplete)) {
        return refused('the pull request changed more targets than its comment could record');
    }
    return refused(['the pull request showed no changes for this target', ...reasons.slice(0, 2)].join(', and '), parts.plain.map(({ address, action }) => ({ address, note: `(${action}) is not in the reviewed plan` })));
}
/** A data source in a check block is read on every apply. That changes nothing, and needs no review. */
const onlyReads = (plan) => plan.changes.length > 0 && plan.outputChanges.length === 0 && plan.changes.every(({ action }) => action === 'read');
/** Whether a run may apply at all. Otherwise a hook could apply a pull request's own plan, unmerged, on a re-run. */
const mayApply = (purpose, forPullRequest) => purpose === 'apply' || (purpose === 'other' && !forPullRequest);

// EXTERNAL MODULE: ./build/terraform/lock-file.js + 1 modules
var lock_file = __nccwpck_require__(519);
;// CONCATENATED MODULE: ./build/operations/provider-cache.js











function usersCache(env, directory) {
    const home = process.platform === 'win32'
        ? external_node_path_.join(env.APPDATA ?? '', 'terraform.rc')
        : external_node_path_.join(env.HOME ?? external_node_os_.homedir(), '.terraformrc');
    const configured = (0,terraform_module/* readOutline */.pm)(env.TF_CLI_CONFIG_FILE ?? home).attributes.get('plugin_cache_dir');
    const expanded = configured && (0,hcl/* literal */.eu)(configured).replace(/\$\{?(\w+)\}?/g, (_, name) => env[name] ?? '');
    const cache = env.TF_PLUGIN_CACHE_DIR || expanded;
    return cache ? external_node_path_.resolve(directory, cache) : undefined;
}
/** Every module of the configuration. Remote ones are fetched first, outside any turn, since they may need providers too. */
async function allModules(workdir) {
    const local = (0,terraform_module/* withLocalModules */.rD)(workdir.module);
    if (local.every(({ calls }) => calls.every(({ source }) => (0,terraform_module/* isLocalSource */.Zo)(source))))
        return local;
    await workdir.capture(['get', '-no-color'], { quiet: true });
    const manifest = JSON.parse((0,terraform_module/* readText */.yR)(external_node_path_.join(workdir.dataDirectory, 'modules', 'modules.json')) ?? '{}');
    const entries = isRecord(manifest) && Array.isArray(manifest.Modules) ? manifest.Modules : [];
    return [...local, ...entries.map(({ Dir = '.' }) => (0,terraform_module/* readModule */.bH)(external_node_path_.resolve(workdir.directory, Dir)))];
}
const entryOf = (cache, { address, version }) => external_node_path_.join(cache, address, version, lock_file/* PLATFORM */.i9);
async function wouldOverwrite({ task }, cache, locked, needed) {
    for (const provider of locked) {
        const entry = entryOf(cache, provider);
        if (!external_node_fs_.existsSync(entry))
            continue;
        // An entry that cannot be read is as good as a wrong one.
        const hash = await task.memo.once(['provider hash', entry], () => (0,lock_file/* packageHash */.Hi)(entry).catch(() => ''));
        if (!provider.hashes.includes(hash))
            return true;
    }
    const unlocked = needed.filter((source) => !locked.some(({ address }) => address.toLowerCase().endsWith(`/${source}`)));
    return unlocked.some((source) => (0,terraform_module/* listDirectory */.KG)(cache).some((host) => external_node_fs_.existsSync(external_node_path_.join(cache, host, source))));
}
/** Warns where init had to add this platform's hash, which it will do again on every fresh checkout. */
function warnOfMissingHashes({ task, directory, checkout, warnings }, before) {
    const grew = (0,lock_file/* lockedProviders */.hJ)(directory).some(({ address, version, hashes }) => {
        const old = before.find((each) => each.address === address && each.version === version);
        return old && hashes.some((hash) => hash.startsWith('h1:') && !old.hashes.includes(hash));
    });
    if (!grew)
        return;
    const here = targetCommand(task.id, ['providers', 'lock', `-platform=${lock_file/* PLATFORM */.i9}`]);
    warnings.add({
        message: `a ${lock_file/* LOCK_FILE */.FI} lacks the hashes for ${lock_file/* PLATFORM */.i9}, so the provider cache cannot be used with it`,
        fix: `Run \`terraform providers lock -platform=${lock_file/* PLATFORM */.i9}\` in ${(0,core_problems/* displayPath */.Gt)(directory, checkout.repository)} (here: ${here}) and wherever else init changed that file, and commit it.`,
    });
}
/** Runs an init so that each provider version is fetched once, and no running plan's provider is touched. */
async function withProviderCache(workdir, upgrade, init) {
    const { task, directory } = workdir;
    const { host } = task;
    const providers = (await allModules(workdir)).flatMap((module) => [...module.providers]);
    if (providers.length === 0)
        return init({});
    const cache = usersCache(workdir.environment(), directory) ?? external_node_path_.join(makeDataRoot(workdir.checkout.root), '_providers');
    external_node_fs_.mkdirSync(cache, { recursive: true });
    const hasLockFile = external_node_fs_.existsSync(external_node_path_.join(directory, lock_file/* LOCK_FILE */.FI));
    const locked = (0,lock_file/* lockedProviders */.hJ)(directory);
    const needed = [...new Set(providers.map(([source]) => source))];
    // Without this Terraform ignores the cache where there is no lock file; with it, a lock file can make init fail.
    const cached = {
        TF_PLUGIN_CACHE_DIR: cache,
        TF_PLUGIN_CACHE_MAY_BREAK_DEPENDENCY_LOCK_FILE: hasLockFile ? undefined : 'true',
    };
    const requirements = JSON.stringify([cache, [...new Set(providers.map(String))].sort()]);
    const served = task.memo.once(['requirements served'], () => new Set());
    // The turn gives the init that is still to be run, or the one that it had to run itself.
    const rest = await workdir.turns.inTurn(`cache ${cache}`, async () => {
        // An upgrade ignores the lock file, and installs whatever it picks again.
        if (hasLockFile && ((upgrade && !host.serial) || (await wouldOverwrite(workdir, cache, locked, needed)))) {
            // A cache of its own, since one that the CLI config names cannot be turned off.
            const own = external_node_path_.join(workdir.dataDirectory, 'own-providers');
            external_node_fs_.mkdirSync(own, { recursive: true });
            return () => init({ ...cached, TF_PLUGIN_CACHE_DIR: own });
        }
        const onlyReads = hasLockFile
            ? locked.length >= needed.length && locked.every((each) => external_node_fs_.existsSync(entryOf(cache, each)))
            : !upgrade && served.has(requirements);
        if (onlyReads)
            return () => init(cached);
        const exit = await init(cached);
        if (exit.code === 0 && !hasLockFile)
            served.add(requirements);
        return () => exit;
    });
    const exit = await rest();
    if (exit.code === 0 && hasLockFile)
        warnOfMissingHashes(workdir, locked);
    if (exit.code === 0 && !hasLockFile && exit.stdout.includes('from the shared cache')) {
        await note(task, `The new ${lock_file/* LOCK_FILE */.FI} has hashes for ${lock_file/* PLATFORM */.i9} only. Before committing it, run: terraform providers lock`);
    }
    return exit;
}

;// CONCATENATED MODULE: ./build/operations/init.js














const STAMP = 'terrascript-init';
/** Test files may call for modules and providers of their own. */
const testSources = (directory) => [directory, external_node_path_.join(directory, 'tests')].flatMap((place) => (0,terraform_module/* listDirectory */.KG)(place)
    .filter((name) => /\.(tf|tofu)test\./.test(name))
    .map((name) => (0,terraform_module/* readText */.yR)(external_node_path_.join(place, name))?.match(/^\s*"?(source|version|run|provider)\b.*/gm)));
/** Covers what init acts on, and nothing else: editing a resource's arguments calls for no init. */
function fingerprint(workdir) {
    const { directory, settings, task } = workdir;
    const env = workdir.environment();
    const ambient = argumentsFromEnvironment(env, 'init');
    const files = [lock_file/* LOCK_FILE */.FI, ...[settings.backendConfigFile ?? []].flat(), ...flagValues(ambient, 'backend-config')].map((file) => (0,terraform_module/* readText */.yR)(external_node_path_.resolve(directory, file)));
    const modules = (0,terraform_module/* withLocalModules */.rD)(workdir.module).map(({ calls, providers }) => [calls, [...providers]]);
    const binary = workdir.namedBinary ?? task.scope.text(['terraform', 'terraformCommand']);
    const backend = [workdir.module.backend, settings.backendConfig, settings.backendConfigFile];
    return (0,external_node_crypto_.createHash)('sha256')
        .update(toJson([files, modules, testSources(directory), binary, backend, ambient]))
        .digest('hex');
}
/** Terraform only warns of this, and then keeps the state in a local file that the runner throws away. */
function missingBackendBlock(module, settings, scope) {
    const given = Object.keys(settings.backendConfig ?? {}).length > 0 || [settings.backendConfigFile ?? []].flat().length > 0;
    if (!given || module.backend)
        return undefined;
    const at = (scope.raw(['terraform', 'backendConfigFile']) ?? scope.raw(['terraform', 'backendConfig']))?.keyAt;
    const where = (0,core_problems/* displayPath */.Gt)(module.directory, rootOf(scope.project).directory);
    const message = `backend settings are given, but the Terraform files in "${where}" have no backend block, so they would be ignored`;
    return (0,core_problems/* error */.z3)(message, at, 'Add one, such as `terraform { backend "s3" {} }`, or set `backendConfig: null` for this project.');
}
async function execInit(workdir, args, env, direct) {
    const words = workdir.words('init', args);
    if (direct)
        return workdir.stream(words, true, { env });
    const exit = await workdir.capture(words, { env });
    const { TF_WORKSPACE } = workdir.environment();
    // Some backends have no default workspace.
    const wantsWorkspace = exit.code !== 0 &&
        TF_WORKSPACE &&
        /selected workspace|no existing workspaces|default workspace not supported/i.test(exit.stderr);
    return wantsWorkspace ? workdir.capture(words, { env: { ...env, TF_WORKSPACE } }) : exit;
}
async function init(workdir, args, direct, remember) {
    const { task, directory, dataDirectory } = workdir;
    if (task.host.dryRun)
        return execInit(workdir, args, {}, false);
    if (!external_node_fs_.existsSync(directory)) {
        (0,core_problems/* fail */.fJ)(`the directory ${(0,core_problems/* displayPath */.Gt)(directory)} does not exist`, task.scope.raw(['terraform', 'cwd'])?.at);
    }
    const missing = findFlag(args, 'backend')?.value !== 'false' && missingBackendBlock(workdir.module, workdir.settings, task.scope);
    if (missing)
        throw new core_problems/* UserError */.yo([missing]);
    const stamp = external_node_path_.join(dataDirectory, STAMP);
    external_node_fs_.mkdirSync(dataDirectory, { recursive: true });
    makeDataRoot(directory);
    external_node_fs_.rmSync(stamp, { force: true });
    // The targets of one directory share its lock file.
    return workdir.turns.inTurn(`init ${directory}`, async () => {
        const upgrade = isOn([...argumentsFromEnvironment(workdir.environment(), 'init'), ...args], 'upgrade');
        const exit = await withProviderCache(workdir, upgrade, (env) => execInit(workdir, args, env, direct));
        if (exit.code === 0 && remember)
            external_node_fs_.writeFileSync(stamp, fingerprint(workdir));
        return exit;
    });
}
/** `init` as a step of the user's. */
async function runInit(workdir, args, capture) {
    const { task } = workdir;
    const direct = task.host.passthrough && !capture;
    const own = direct ? [] : ['-input=false', '-no-color'];
    const withBackend = findFlag(args, 'backend')?.value !== 'false';
    // A backend from the step's own flags is not the one that the config describes, so a later run must init again.
    const exit = await init(workdir, [...own, ...args], direct, withBackend && !findFlag(args, 'backend-config'));
    if (!direct && !capture)
        await task.log.write('stdout', exit.stdout);
    if (!direct)
        await task.log.write('stderr', exit.stderr);
    if (exit.code !== 0)
        workdir.fail('init', exit);
    workdir.findings.inits.set(workdir.directory, args);
    return exit.stdout;
}
/** Runs `init`, inside its own hooks only, unless a step did or nothing that it depends on has changed. */
async function ensureInit(workdir, subcommand) {
    const { task, directory, dataDirectory } = workdir;
    const done = workdir.findings.inits.get(directory);
    if (done && (subcommand === 'validate' || findFlag(done, 'backend')?.value !== 'false'))
        return;
    if (task.scope.flag(['terraform', 'autoInit']) === false)
        return;
    // Validation needs providers and modules, but no state and so no credentials.
    const withBackend = subcommand !== 'validate';
    const stamp = (0,terraform_module/* readText */.yR)(external_node_path_.join(dataDirectory, STAMP));
    if (stamp !== undefined && stamp === fingerprint(workdir) && (0,lock_file/* providersInstalled */.rV)(directory, dataDirectory))
        return;
    await around(workdir.site, ['TerraformInit'], async () => {
        workdir.reread();
        const before = initializedBackend(dataDirectory);
        // Never a migration: a fresh runner would not do one either.
        const reconfigure = withBackend && before && workdir.module.backend?.type !== 'cloud' ? ['-reconfigure'] : [];
        const exit = await init(workdir, ['-input=false', '-no-color', ...(withBackend ? reconfigure : ['-backend=false'])], false, withBackend);
        if (exit.code === 0)
            await note(task, exit.stdout.trim().split(/\n\n\S+ has been successfully init/)[0] ?? '');
        else
            await task.log.write('stderr', exit.stdout + exit.stderr);
        if (exit.code !== 0)
            workdir.fail('init', exit);
        if (task.host.dryRun)
            workdir.findings.inits.set(directory, []);
        const place = { directory, env: workdir.environment() };
        const [old, now] = [before, initializedBackend(dataDirectory)].map((backend) => stateLocation(backend, 'default', place));
        if (before && old?.key !== now?.key) {
            const message = `${task.id} now uses ${now?.description}, and nothing was moved there from ${old?.description}`;
            workdir.warnings.add({
                message,
                fix: 'To move the state, go back to the old settings, run init, change them again, and run init -migrate-state.',
            });
        }
    });
}

;// CONCATENATED MODULE: ./build/operations/state.js




/** Reads the state for its secrets and outputs. Undefined where it cannot be read. */
async function readState(workdir) {
    const exit = await workdir.capture(['show', '-json'], { quiet: true });
    try {
        const state = (exit.code === 0 ? parseExactJson(exit.stdout) : undefined);
        for (const value of sensitiveValues(state))
            workdir.task.secrets.redactor.add(value);
        return { outputs: state.values?.outputs ?? {} };
    }
    catch {
        return undefined;
    }
}
/** Registers the sensitive values in the text of `output -json`, and gives the outputs. */
function learnOutputs({ task }, json) {
    const outputs = parseExactJson(json.trim() || '{}');
    if (!isRecord(outputs))
        return {};
    for (const output of Object.values(outputs)) {
        if (isRecord(output) && output.sensitive === true)
            task.secrets.redactor.add(output.value);
    }
    return outputs;
}
/** Whether the workspace that the target wants exists. Using one that does not would create it. */
async function workspaceExists(workdir) {
    const wanted = workdir.environment().TF_WORKSPACE;
    if (!wanted || wanted === 'default' || workdir.task.host.dryRun)
        return true;
    const exit = await workdir.capture(['workspace', 'list'], { quiet: true, env: { TF_WORKSPACE: undefined } });
    if (exit.code !== 0)
        workdir.fail('workspace list', exit);
    return exit.stdout.split(/\r?\n/).some((line) => line.slice(2) === wanted);
}
/** The outputs in the target's state; none where it was never applied. */
async function readOutputs(workdir) {
    await ensureInit(workdir);
    if (!(await workspaceExists(workdir)))
        return {};
    const exit = await workdir.capture(['output', '-json'], { quiet: true });
    return exit.code === 0 ? learnOutputs(workdir, exit.stdout) : workdir.fail('output', exit);
}
/** Whether the target has nothing left to destroy. */
async function stateIsEmpty(workdir) {
    await ensureInit(workdir);
    if (!(await workspaceExists(workdir)))
        return true;
    const { code, stdout, stderr } = await workdir.capture(['state', 'list'], { quiet: true });
    return code === 0 ? stdout.trim() === '' : stderr.includes('No state file was found');
}

;// CONCATENATED MODULE: ./build/operations/apply-process.js







const PROGRESS = /^\S.*?: (?:(?:Still )?\w+ing\.\.\.|\w+ complete after \w+)|^Interrupt received\./;
const ENDING = /^[│\s]*(Error: |Warning: |\w+ complete! )/;
/**
 * An apply may make a secret that only the new state can name. So the end of its output waits for that state, and all
 * of it waits where the plan says that such a secret is coming. Progress shows meanwhile.
 */
class HeldOutput {
    task;
    holding;
    #held = [];
    #rest = Buffer.alloc(0);
    constructor(task, holding) {
        this.task = task;
        this.holding = holding;
    }
    async add(stream, chunk) {
        const bytes = Buffer.concat([this.#rest, chunk]);
        const end = bytes.lastIndexOf('\n') + 1;
        this.#rest = bytes.subarray(end);
        let shown = '';
        for (const line of bytes.toString('utf8', 0, end).split(/(?<=\n)/)) {
            const plain = (0,external_node_util_.stripVTControlCharacters)(line);
            const progress = plain.includes('): ') ? undefined : PROGRESS.exec(plain)?.[0];
            this.holding ||= ENDING.test(plain);
            if (!this.holding)
                shown += line;
            else if (progress)
                shown += `${progress}\n`;
            else
                this.#held.push(Buffer.from(line));
        }
        await this.task.log.write(stream, shown);
    }
    release() {
        return this.task.log.write('stdout', Buffer.concat([...this.#held, this.#rest]));
    }
}
/** Tells one version of a state from every other. Undefined where the state cannot be read. */
async function stateVersion(workdir) {
    const { code, stdout } = await workdir.capture(['state', 'pull'], { quiet: true });
    try {
        const state = code === 0 ? JSON.parse(stdout.trim() || '{}') : undefined;
        return isRecord(state)
            ? (0,external_node_crypto_.createHash)('sha256')
                .update(JSON.stringify([state.lineage, state.serial]))
                .digest('hex')
                .slice(0, 16)
            : undefined;
    }
    catch {
        return undefined;
    }
}
/** Only the lines that advice is made from. They hold no values. */
const withoutValues = (exit) => ({
    ...exit,
    stderr: exit.stderr
        .match(/errored\.tfstate|Error (acquiring|releasing) the state lock|locked: ID=\S+|^[│\s]*ID:\s+\S+/gm)
        ?.join('\n') ?? '',
});
/** Runs Terraform's own apply, once, and then learns from the state what it did. */
async function runApply(workdir, subcommand, words, plan) {
    const { task, findings } = workdir;
    const { host } = task;
    stopIfCancelled(host);
    if (host.env.RUNNER_ENVIRONMENT === 'github-hosted' && (workdir.module.backend?.type ?? 'local') === 'local') {
        workdir.warnings.add({
            message: 'an apply keeps its state in a local file, which is lost with this runner',
            fix: 'Give the configuration a backend that stores it elsewhere.',
        });
    }
    const secretsComing = !host.passthrough && (plan === undefined || makesSecrets(plan));
    const output = new HeldOutput(task, secretsComing);
    const before = findings.apply;
    findings.apply = 'partial';
    const exit = await workdir.stream(words, host.passthrough, {
        onOutput: (stream, chunk) => output.add(stream, chunk),
        journal: workdir.intent.unattended ? task.files.path('.apply.log') : undefined,
        // A saved plan takes few flags, and those are among the words already.
        env: plan && { TF_CLI_ARGS: undefined, TF_CLI_ARGS_apply: undefined },
    });
    // These stop Terraform before it changes anything, so the review still holds to the letter.
    const untouched = exit.code !== 0 && /Error acquiring the state lock|Saved plan is stale/.test(exit.stderr);
    if (exit.code === 0 || untouched)
        findings.apply = untouched ? before : 'applied';
    const unsaved = exit.stderr.includes('errored.tfstate');
    const state = untouched || unsaved || host.signal?.aborted ? undefined : await readState(workdir);
    const safe = state !== undefined || untouched || !secretsComing;
    if (safe)
        await output.release();
    else {
        await note(task, "The rest of Terraform's output is left out: it may hold new secrets, and no state was read to tell which.");
    }
    const told = safe ? exit : withoutValues(exit);
    if (exit.code === 0) {
        workdir.noteDiagnostics(told);
        if (state && workdir.site.cwd === undefined)
            [findings.outputs, findings.publishOutputs] = [state.outputs, true];
        return;
    }
    if (host.signal?.aborted && !unsaved && !exit.stderr.includes('releasing the state lock')) {
        throw new Stop('cancelled', `the ${subcommand} was interrupted; Terraform saved what it had done`);
    }
    if (state && workdir.intent.unattended && !host.signal?.aborted)
        findings.stateVersion = await stateVersion(workdir);
    workdir.fail(subcommand, told);
}

;// CONCATENATED MODULE: ./build/terraform/patterns.js



/** Takes the meaning away from what a glob treats specially and an address does not. */
const defuse = (text) => text.replace(/[[\]()/\\!.]/g, (character) => String.fromCharCode(0xe000 + character.charCodeAt(0)));
/**
 * A glob over addresses or attribute names, in which brackets and quotes are literal. As with -target, a pattern also
 * takes in what is below it: a resource's instances, a module's resources, a map's keys.
 */
function addressPattern(pattern) {
    const globs = [pattern, `${pattern}.*`, `${pattern}[*`].map((glob) => new $(defuse(glob), { dot: true, nocomment: true }));
    return (address) => address === pattern || globs.some((glob) => glob.match(defuse(address)));
}
function ignoreList(entries) {
    const rules = [entries ?? []].flat(2).map((entry) => {
        const { resource, attributes } = isRecord(entry) ? entry : { resource: entry, attributes: undefined };
        const names = attributes === undefined || attributes === null ? undefined : [attributes].flat().map(String);
        return { matches: addressPattern(String(resource)), attributes: names?.map(addressPattern) };
    });
    return {
        resource: (address) => rules.some(({ matches, attributes }) => !attributes && matches(address)),
        attribute: (address, path) => rules.some(({ matches, attributes }) => matches(address) && (attributes?.some((is) => is(attributeName(path))) ?? true)),
    };
}

;// CONCATENATED MODULE: ./build/terraform/plan-text.js
const DIAGNOSTIC = /^(Error|Warning): (.*)$/;
const RULE = /^─{20,}$/;
/** Progress lines. The ids in them come from state, and may be secrets that no JSON was read for. */
const CHATTER = /^\S.*: (Refreshing state\.\.\.|Reading\.\.\.|Read complete after|Still \w+ing\.\.\.|Preparing import\.\.\.|Opening\.\.\.|Opening complete|Closing\.\.\.|Closing complete)|^(Acquiring|Releasing) state lock/;
const linesOf = (text) => text.split(/\r?\n/);
/** The text without progress lines, and without advice about a plan file that is about to be removed. */
function withoutChatter(text) {
    const lines = linesOf(text).filter((line) => !CHATTER.test(line));
    const footer = lines.findLastIndex((line) => /^(Saved the plan to:|Note: You didn't use the -out)/.test(line));
    const kept = lines.slice(0, footer < 0 ? undefined : footer).join('\n');
    const body = kept
        .trimEnd()
        .replace(/\n─{20,}$/, '')
        .trimEnd()
        .replace(/^\n+/, '');
    return body && `${body}\n`;
}
/** The errors and warnings in Terraform's human output. Files are as printed: relative to where it ran. */
function parseDiagnostics(text) {
    const found = [];
    let open = false;
    for (const raw of linesOf(text)) {
        const line = raw.replace(/^│ ?/, '');
        const [, level, summary = ''] = DIAGNOSTIC.exec(line) ?? [];
        if (level)
            found.push({ severity: level === 'Error' ? 'error' : 'warning', summary, lines: [] });
        else if (RULE.test(line) ||
            /^(╵|Apply complete!|Destroy complete!|Success!|\S+ has been successfully init)/.test(line)) {
            open = false;
        }
        else if (open)
            found.at(-1)?.lines.push(line);
        open ||= level !== undefined;
    }
    return found.map(({ severity, summary, lines }) => {
        const detail = lines.join('\n').replace(/^\n+/, '').trimEnd();
        const [, file, line] = /^ {2}on (.+?) line (\d+)[,:]/m.exec(detail) ?? [];
        const located = file !== undefined && !file.startsWith('<');
        return { severity, summary, ...(detail && { detail }), ...(located && { file, line: Number(line) }) };
    });
}
const MARKER = /^( *)(-\/\+|\+\/-|<=|[-+~.]) /;
/** A `diff` fence colours only the first column, and knows `!` but not `~`. */
function moveMarker(line, indent, marker) {
    // A replacement destroys, so it is red in either order.
    if (marker.length === 3)
        return (marker === '+/-' ? '- ' : '') + line.trimStart();
    return (marker === '~' ? '!' : marker) + ' '.repeat(indent) + line.slice(indent + marker.length);
}
/** The changes in a plan's text, with their markers in the first column. Empty where the text shows none. */
function diffOf(text) {
    const lines = linesOf(text);
    const actions = lines.findIndex((line) => /^\S.* the following actions|^Changes to Outputs:$|^\S.* will perform/.test(line));
    // A refresh-only plan has no actions: the outside changes are what it would record.
    const start = actions < 0 && /^This is a refresh-only plan/m.test(text)
        ? lines.findIndex((line) => line.startsWith('  # '))
        : actions;
    const diff = [];
    /** Inside a heredoc, the column of its EOT. Markers stand two to the right, and anything further in is text. */
    let heredoc;
    for (const line of start < 0 ? [] : lines.slice(start)) {
        if (DIAGNOSTIC.test(line) || RULE.test(line))
            break;
        const [, spaces = '', marker] = MARKER.exec(line) ?? [];
        if (/^\S/.test(line) && !marker) {
            if (line === 'Changes to Outputs:')
                diff.push(line);
            continue;
        }
        const isMarker = marker !== undefined && (heredoc === undefined || spaces.length === heredoc + 2);
        diff.push(isMarker ? moveMarker(line, spaces.length, marker) : line);
        if (heredoc !== undefined) {
            if (line.search(/\S/) === heredoc && line.startsWith('EOT', heredoc))
                heredoc = undefined;
        }
        else if (/<<-EOT( # .*)?$/.test(line)) {
            heredoc = marker ? spaces.length + marker.length + 1 : line.search(/\S/);
        }
    }
    return diff
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .replace(/^\n+/, '')
        .trimEnd();
}
const saysNoChanges = (text) => /^No changes\./m.test(text);
const cannotSavePlan = (text) => /Saving a generated plan is currently not supported/.test(text);
const HEADLINES = [
    [/^will be created/, 'create'],
    [/^will be updated/, 'update'],
    [/replaced/, 'replace'],
    [/^will be destroyed/, 'delete'],
    [/^will be read/, 'read'],
    [/^will be imported/, 'import'],
    [/^will no longer be managed|^will be removed from/, 'forget'],
];
/** The changes as the text states them. Only for a backend that cannot save a plan, and so gives no JSON. */
function changesInText(text) {
    const [resources = '', outputs = ''] = diffOf(text).split(/^Changes to Outputs:$/m);
    const headline = /^ {1,2}# (\S(?:[^\s"]|"(?:[^"\\]|\\.)*")*) (?:\(deposed object (\w+)\) )?((?:will|must|is tainted|has moved).*)$/gm;
    const changes = [...resources.matchAll(headline)].map(([, address = '', deposed, words = '']) => {
        const movedTo = /^has moved to (.*)/.exec(words)?.[1];
        if (movedTo)
            return { address: movedTo, action: 'move', movedFrom: address };
        const action = HEADLINES.find(([pattern]) => pattern.test(words))?.[1] ?? words;
        return { address, action, ...(deposed && { deposed }), ...(action === 'import' && { imported: true }) };
    });
    const outputChanges = [...outputs.matchAll(/^([-+!]) {3}(\S+)/gm)].map(([, sign, name = '']) => ({
        name,
        action: sign === '+' ? 'create' : sign === '-' ? 'delete' : 'update',
    }));
    return { changes, outputChanges };
}

;// CONCATENATED MODULE: ./build/operations/read-plan.js














/** The plan's JSON, with its secrets registered and its path given to hooks. */
async function showPlan(workdir, file) {
    const { task } = workdir;
    const stdoutFile = task.files.path('.plan.json');
    const exit = await workdir.capture(['show', '-json', file], {
        quiet: true,
        stdoutFile,
    });
    const unreadable = (reason) => new StepFailure({ message: `the plan's JSON could not be read: ${reason}`, output: lastLines(exit.stderr) });
    if (exit.code !== 0)
        throw unreadable(`terraform show exited with code ${exit.code}`);
    let json;
    try {
        json = asPlan(parseExactJson(external_node_fs_.readFileSync(stdoutFile, 'utf8')));
    }
    catch (thrown) {
        // The parser's own message quotes the text, which may be a secret.
        throw unreadable(thrown instanceof SyntaxError ? 'terraform show did not print valid JSON' : (0,core_problems/* messageOf */.bD)(thrown));
    }
    for (const value of sensitiveValues(json))
        task.secrets.redactor.add(value);
    task.scope.provided.TERRASCRIPT_PLAN_JSON = stdoutFile;
    return json;
}
function partsOf({ task, checkout, intent }, json, keyed) {
    const { host, scope } = task;
    // Only the secrets that are handed to Terraform: the plan's job and the apply's may differ in the others.
    const config = ['terraform', 'config']
        .flatMap((key) => [...scalarsOf(scope.raw([key]))].map(({ text }) => text))
        .join(' ');
    const handed = Object.entries(host.env).filter(([name]) => name.startsWith('TF_VAR_') || config.includes(name));
    return digestParts(json, {
        ignored: ignoreList(scope.value(['review', 'ignore'])),
        checkout: checkout.repository,
        secrets: [...secretsByName(Object.fromEntries(handed)), ...task.secrets.given],
        key: keyed ? intent.digestKey : undefined,
    });
}
function findingsOf(workdir, json, text, changed) {
    const { changes } = summarizePlan(json);
    const outputChanges = outputChangesOf(json);
    const { unattended, purpose, digestKey } = workdir.intent;
    const parts = unattended && purpose !== 'drift' ? partsOf(workdir, json, Boolean(digestKey)) : undefined;
    const any = changed || changes.length + outputChanges.length > 0;
    return { directory: workdir.directory, changed: any, changes, outputChanges, diff: diffOf(text), parts };
}
/** Whether anything that runs after a plan may read `TERRASCRIPT_PLAN_JSON`. */
function jsonIsWanted({ task: { scope }, site }) {
    const later = [
        'TerraformPlan',
        'Terraform',
        'EachCommand',
        'EachScript',
        'Action',
        'Target',
        'TerraformApply',
        'TerraformDestroy',
    ];
    return (site.actions.length > 0 ||
        scope.raw(['plugins']) !== undefined ||
        later.some((hook) => stepsOfHook(scope, `after${hook}`).length > 0));
}
async function planWithoutFile(workdir, words, env) {
    const exit = await workdir.capture(words, { env });
    const found = changesInText(exit.stdout);
    const changed = exit.code === 2 || !saysNoChanges(exit.stdout);
    // Old secrets can only be learned from the state. Without them the text is not safe to show.
    const text = !changed || (await readState(workdir)) ? withoutChatter(exit.stdout) : '';
    const message = 'the backend cannot save a plan, so changes are read from its text and cannot pass the apply gate';
    workdir.warnings.add({ message, fix: 'A cloud block, in place of the remote backend, can save plans.' });
    return {
        exit,
        plan: {
            words,
            text,
            findings: {
                directory: workdir.directory,
                changed,
                ...found,
                diff: diffOf(text),
                parts: changed ? undefined : [],
            },
        },
    };
}
async function readPlan(workdir, exit, file, words) {
    const text = withoutChatter(exit.stdout);
    const nothing = { directory: workdir.directory, changed: false, changes: [], outputChanges: [] };
    // Reading the JSON costs as much as planning. Exit code and text must agree, and the text must hold no values.
    const plainlyUnchanged = exit.code === 0 && saysNoChanges(text) && !/^(Warning:| {2}# )/m.test(text);
    if (workdir.task.host.dryRun || (plainlyUnchanged && !jsonIsWanted(workdir))) {
        return { file, words, text, findings: { ...nothing, parts: workdir.intent.unattended ? [] : undefined } };
    }
    if (exit.code === 0 || exit.code === 2) {
        const json = await showPlan(workdir, file);
        return { file, json, words, text, findings: findingsOf(workdir, json, text, exit.code === 2) };
    }
    // A failed plan may still list changes. Its text is shown only where its JSON tells what is secret in it.
    const saved = external_node_fs_.existsSync(file) && !workdir.task.host.signal?.aborted;
    const json = saved ? await showPlan(workdir, file).catch(() => undefined) : undefined;
    if (json)
        return { json, words, text, findings: { ...findingsOf(workdir, json, text, false), parts: undefined } };
    if (/^Error: /m.test(exit.stderr) && /Refreshing state/.test(exit.stdout) && !workdir.task.host.signal?.aborted) {
        await readState(workdir);
    }
    return { words, text: diffOf(text) === '' ? text : '', findings: nothing };
}

;// CONCATENATED MODULE: ./build/operations/plan.js









/** Throws where the target has read a mock, or a value that an upstream has only planned. Neither may outlast a plan. */
function refuseUnapplied({ findings }, what) {
    const upstreams = [...findings.unapplied].join(', ');
    if (upstreams) {
        (0,core_problems/* fail */.fJ)(`${what} is refused: its variables rest on mocks, or on outputs of ${upstreams} that are not applied yet`, undefined, `Apply ${upstreams} first.`);
    }
}
/**
 * Plans into a private file, or into the user's own `-out`. The text reaches the log only after the JSON has told
 * which values are secret.
 */
async function makePlan(workdir, { args, defaults, ambient, silent }) {
    const { task } = workdir;
    const given = [...(ambient ?? argumentsFromEnvironment(workdir.environment(), 'plan')), ...args];
    const env = ambient ? { TF_CLI_ARGS: undefined, TF_CLI_ARGS_plan: quoteWords(ambient) } : {};
    const wanted = defaults.filter((word) => !findFlag(given, word.slice(1).split('=')[0] ?? ''));
    const base = workdir.words('plan', ['-input=false', '-no-color', '-detailed-exitcode', ...wanted, ...args]);
    const own = findFlag(given, 'out')?.value;
    if (own)
        refuseUnapplied(workdir, 'saving the plan with -out');
    const file = own ? external_node_path_.resolve(workdir.directory, own) : task.files.path('.tfplan');
    const words = own || task.host.dryRun ? base : base.toSpliced(1, 0, `-out=${file}`);
    delete task.scope.provided.TERRASCRIPT_PLAN_JSON;
    const first = await workdir.capture(words, {
        env,
        shown: base.filter((word) => !/^-(input=false|no-color|detailed-exitcode)$/.test(word)),
    });
    const unsaved = !own && first.code === 1 && cannotSavePlan(first.stderr + first.stdout);
    const { exit, plan } = unsaved
        ? await planWithoutFile(workdir, base, env)
        : { exit: first, plan: await readPlan(workdir, first, file, words) };
    if (!silent)
        await task.log.write('plan', plan.text);
    await task.log.write('stderr', exit.stderr);
    workdir.noteDiagnostics({ ...exit, stdout: plan.text });
    if ((exit.code !== 0 && exit.code !== 2) || plan.json?.errored) {
        workdir.findings.addPlan({ ...plan.findings, parts: undefined });
        workdir.fail('plan', { code: exit.code || 1, stdout: '', stderr: exit.stderr });
    }
    return plan;
}
/** Throws where a plan deletes or replaces what `protect` lists. */
function checkProtected({ task }, { changes }) {
    const patterns = task.scope.texts(['protect']).map(addressPattern);
    const isProtected = (address) => address !== undefined && patterns.some((matches) => matches(address));
    const hit = changes.filter((change) => destroys(change) && (isProtected(change.address) || isProtected(change.movedFrom)));
    if (hit.length === 0)
        return;
    throw new StepFailure({
        message: `the plan destroys ${hit.length === 1 ? 'a protected resource' : `${hit.length} protected resources`}`,
        resources: hit.map(({ address, action }) => ({
            address,
            note: action === 'delete' ? 'would be destroyed' : 'would be replaced',
        })),
        fix: 'If that is meant, take the pattern out of "protect" in terrascript.yml.',
    });
}
async function planStep(workdir, guard, args, capture) {
    const { findings, intent } = workdir;
    // A plan that will not be applied must not block an apply, or fail for one.
    const defaults = intent.unattended ? [intent.purpose === 'apply' ? '-lock-timeout=5m' : '-lock=false'] : [];
    const plan = await guard.inTurn(workdir, args, () => makePlan(workdir, { args, defaults, silent: capture }));
    findings.addPlan(plan.findings);
    if (workdir.site.cwd === undefined && !isOn(args, 'destroy'))
        findings.plannedOutputs = plan.json?.output_changes;
    checkProtected(workdir, plan.findings);
    return plan.text;
}

;// CONCATENATED MODULE: ./build/operations/apply.js














const ONLY_FOR_APPLY = ['auto-approve', 'backup', 'state-out'];
const ALSO_FOR_APPLY = [
    'lock',
    'lock-timeout',
    'parallelism',
    'state',
    'state-out',
    'backup',
    'compact-warnings',
    'json',
];
const LOCK_WAIT = '-lock-timeout=5m';
function hasAnythingToCheck({ task, site }, { dependents, reported }, { all }) {
    const { host, scope } = task;
    const planHooks = !site.inHook && ['before', 'after'].some((when) => stepsOfHook(scope, `${when}TerraformPlan`).length > 0);
    const mayTearDown = dependents.length > 0 && (savedPlanOf(all) !== undefined || isOn(all, 'destroy'));
    return !host.passthrough || reported || planHooks || mayTearDown || scope.texts(['protect']).length > 0;
}
async function readSavedPlan(workdir, name, args) {
    const source = external_node_path_.resolve(workdir.directory, name);
    if (!external_node_fs_.existsSync(source)) {
        (0,core_problems/* fail */.fJ)(`there is no saved plan at ${name}`, undefined, "Its path is relative to the target's directory.");
    }
    // A private copy, so that the file that is applied is the file that was checked.
    const file = workdir.task.files.write('.tfplan', external_node_fs_.readFileSync(source));
    const words = workdir.words('apply', args);
    const json = await showPlan(workdir, file);
    const { stdout: text } = await workdir.capture(['show', '-no-color', file], { quiet: true });
    await workdir.task.log.write('plan', text);
    return { file, json, words, text, findings: findingsOf(workdir, json, text, Boolean(json.applyable)) };
}
function planFor(workdir, { subcommand, args, ambient, all }) {
    const saved = savedPlanOf(all);
    if (saved !== undefined)
        return readSavedPlan(workdir, saved, args);
    // The plan is the apply's own, so it gets the apply's words from the environment and not a plan's.
    return makePlan(workdir, {
        defaults: workdir.intent.unattended ? [LOCK_WAIT] : [],
        ambient: withoutFlags(ambient, ONLY_FOR_APPLY),
        args: [...(subcommand === 'destroy' ? ['-destroy'] : []), ...withoutFlags(args, ONLY_FOR_APPLY)],
    });
}
/** A saved plan does not say that it was made with -destroy, but it leaves nothing behind. */
function tearsDown({ subcommand, all }, { json, findings }) {
    const left = json?.planned_values?.root_module;
    const empties = findings.changes.length > 0 && !left?.resources?.length && !left?.child_modules?.length;
    return subcommand === 'destroy' || isOn(all, 'destroy') || (savedPlanOf(all) !== undefined && empties);
}
async function refusal(workdir, { approval, dependents }, request, plan) {
    const { id, host } = workdir.task;
    const { subcommand, all } = request;
    const destroy = tearsDown(request, plan);
    if (destroy && dependents.length > 0) {
        return {
            message: `this would destroy ${id} before ${dependents.join(', ')}, which depends on it`,
            fix: 'Use the command destroy, which goes in the right order.',
        };
    }
    const autoApprove = autoApproves(workdir.settings, subcommand);
    const { json } = plan;
    if (approval.kind === 'gate') {
        if (json && onlyReads(plan.findings))
            return undefined;
        const parts = json && ((keyed) => partsOf(workdir, json, keyed));
        return approval.gate?.({
            id,
            autoApprove,
            destroy,
            parts,
            stateVersion: () => stateVersion(workdir),
        });
    }
    if (savedPlanOf(all) !== undefined || (findFlag(all, 'auto-approve') ? isOn(all, 'auto-approve') : autoApprove)) {
        return undefined;
    }
    if (!approval.confirm) {
        return {
            message: `${subcommand} needs approval, and cannot ask for it here`,
            fix: 'Add -auto-approve, or run one target at a time.',
        };
    }
    await workdir.task.log.flush();
    const agreed = await approval.confirm(`${destroy ? 'Destroy' : 'Apply this plan to'} ${id}?`);
    stopIfCancelled(host);
    return agreed ? undefined : { message: `the ${subcommand} was not approved` };
}
function applyWords(workdir, { subcommand, args, ambient, all }, plan) {
    const { host, scope } = workdir.task;
    const own = [
        '-input=false',
        ...(host.passthrough ? [] : ['-no-color']),
        ...(workdir.intent.unattended ? [LOCK_WAIT] : []),
    ];
    if (plan.file === undefined) {
        // With no file, Terraform plans once more, and nothing can vouch for that plan.
        if (scope.texts(['protect']).length > 0) {
            (0,core_problems/* fail */.fJ)('the backend cannot save a plan, so "protect" cannot be enforced on an apply');
        }
        return workdir.words(subcommand, [...own, '-auto-approve', ...args]);
    }
    // The plan's own variables, to the letter: Terraform refuses a value that differs.
    const ephemeral = [...workdir.module.variables.values()].some((variable) => variable.ephemeral);
    const variables = ephemeral ? onlyFlags([...ambient, ...plan.words.slice(1)], ['var', 'var-file']) : [];
    return ['apply', ...own, ...variables, ...onlyFlags(all, ALSO_FOR_APPLY), plan.file];
}
async function checkedApply(workdir, rules, request) {
    const { findings } = workdir;
    const earlier = findings.apply;
    let plan;
    try {
        plan = await around(workdir.site, ['TerraformPlan'], async () => {
            const made = await planFor(workdir, request);
            findings.addPlan(made.findings);
            // Until it has passed everything below.
            if (made.findings.changed)
                findings.apply ??= 'refused';
            checkProtected(workdir, made.findings);
            return made;
        });
        refuseUnapplied(workdir, request.subcommand);
        const refused = plan.findings.changed ? await refusal(workdir, rules, request, plan) : undefined;
        if (refused)
            throw new StepFailure(refused);
    }
    catch (thrown) {
        if (thrown instanceof Stop)
            findings.apply = earlier;
        throw thrown;
    }
    findings.apply = earlier;
    if (plan.findings.changed) {
        return runApply(workdir, request.subcommand, applyWords(workdir, request, plan), plan.json);
    }
    if (workdir.site.cwd === undefined) {
        [findings.outputs, findings.publishOutputs] = [
            (await readState(workdir))?.outputs ?? (await readOutputs(workdir)),
            true,
        ];
    }
}
/** `apply` and `destroy`: planned first and checked, unless a person at a terminal has nothing to check or report. */
async function applyStep(workdir, rules, subcommand, args) {
    const { findings } = workdir;
    const { host } = workdir.task;
    const ambient = argumentsFromEnvironment(workdir.environment(), subcommand);
    const request = { subcommand, args, ambient, all: [...ambient, ...args] };
    await rules.guard.inTurn(workdir, request.all, async () => {
        if (!host.dryRun && hasAnythingToCheck(workdir, rules, request))
            return checkedApply(workdir, rules, request);
        const words = workdir.words(subcommand, args);
        refuseUnapplied(workdir, subcommand);
        const exit = await workdir.stream(words, host.passthrough);
        if (exit.code !== 0)
            workdir.fail(subcommand, exit);
        [findings.apply, findings.outputs] = ['applied', undefined];
    });
    findings.plannedOutputs = undefined;
    return '';
}

;// CONCATENATED MODULE: ./build/terraform/drift.js



/** Providers turn null into an empty value on refresh, and back. */
const isEmpty = (value) => value === null || value === '' || ((Array.isArray(value) || isRecord(value)) && Object.keys(value).length === 0);
function show({ path, before, after, sensitive }) {
    const name = attributeName(path);
    return sensitive ? { name, sensitive } : { name, was: toJson(before), now: toJson(after) };
}
function undone(outside, planned, ignored) {
    const { address } = planned;
    const action = actionOf(planned.change);
    if (actionOf(outside.change) === 'delete') {
        return action === 'create' ? { address, kind: 'deleted', attributes: [] } : undefined;
    }
    if (action !== 'update' && action !== 'replace')
        return undefined;
    const set = changedAttributes(planned.change).filter(({ unknown }) => !unknown);
    const attributes = changedAttributes(outside.change)
        .filter(({ path, before, after }) => !(isEmpty(before) && isEmpty(after)) && !ignored.attribute(address, path))
        .flatMap((attribute) => {
        const undoing = set.filter(({ path }) => overlap(path, attribute.path));
        return undoing.length === 0
            ? []
            : [{ ...attribute, sensitive: attribute.sensitive || undoing.some((each) => each.sensitive) }];
    });
    return attributes.length > 0 ? { address, kind: 'changed', attributes: attributes.map(show) } : undefined;
}
/** `knockOn` says that the plan also holds changes that raise no alarm, whose unknown results may spread. */
function raisesAlarm({ change: values, action_reason: why }, change, ignored, knockOn) {
    const { action, address } = change;
    if (action === 'read' || ignored.resource(address))
        return false;
    if ((action !== 'update' && action !== 'replace') || change.imported || change.movedFrom !== undefined)
        return true;
    if (action === 'replace' && (why === 'replace_because_tainted' || !values.replace_paths?.length))
        return true;
    const known = changedAttributes(values).filter(({ unknown }) => !unknown);
    if (known.length === 0)
        return !knockOn;
    return [...known.map(({ path }) => path), ...(values.replace_paths ?? [])].some((path) => !ignored.attribute(address, path));
}
/** Whether an output only follows a data source, or an outside change that is tolerated. */
function followsOutside(plan, name, isOutside) {
    const references = plan.configuration?.root_module?.outputs?.[name]?.expression?.references ?? [];
    // What a local or a module reads cannot be seen, only what the plan as a whole read.
    const indirect = references.some((reference) => /^(local|module)\./.test(reference));
    const sources = (plan.relevant_attributes ?? []).map(({ resource = '' }) => resource).filter(isOutside);
    return sources.some((source) => indirect || references.includes(source) || references.includes(source.replace(/\[[^[]*\]$/, '')));
}
/** Tells outside changes from code that was never applied, by the plan's JSON alone. */
function findDrift(plan, ignored) {
    const outside = new Map((plan.resource_drift ?? []).filter(({ deposed }) => !deposed).map((each) => [each.address, each]));
    const drift = [];
    const changes = [];
    const knockOn = (plan.resource_changes ?? []).some(({ address, change }) => actionOf(change) !== 'no-op' && ignored.resource(address));
    for (const resource of plan.resource_changes ?? []) {
        const change = changeOf(resource);
        if (!change || !raisesAlarm(resource, change, ignored, knockOn))
            continue;
        changes.push(change);
        const before = resource.deposed ? undefined : (outside.get(change.address) ?? outside.get(change.movedFrom ?? ''));
        const found = before && undone(before, resource, ignored);
        if (found)
            drift.push(found);
    }
    const isOutside = (address) => outside.has(address) || ignored.resource(address) || /^(module\.[^.]+\.)*data\./.test(address);
    const outputChanges = outputChangesOf(plan).filter(({ name, action }) => !ignored.resource(`output.${name}`) &&
        !(action === 'update' && changes.length === 0 && followsOutside(plan, name, isOutside)));
    return { drift, changes, outputChanges };
}

;// CONCATENATED MODULE: ./build/operations/drift.js






/** A plan that takes no lock and writes no state, read for what changed outside Terraform. */
async function driftStep(workdir, guard, args) {
    const { findings } = workdir;
    const { scope } = workdir.task;
    const all = [...argumentsFromEnvironment(workdir.environment(), 'plan'), ...args];
    if ((findFlag(args, 'refresh') && !isOn(args, 'refresh')) || isOn(all, 'refresh-only') || isOn(all, 'destroy')) {
        (0,core_problems/* fail */.fJ)('drift needs an ordinary plan with a refresh', undefined, 'Leave out -refresh=false, -refresh-only and -destroy.');
    }
    guard.check(workdir, args);
    if (!(await workspaceExists(workdir))) {
        findings.addPlan({ directory: workdir.directory, changed: true, changes: [], outputChanges: [] });
        findings.reason = 'never applied: its workspace does not exist';
        return '';
    }
    // -refresh=true undoes a -refresh=false from the environment, which would make every target look clean.
    const plan = await makePlan(workdir, { defaults: ['-lock=false'], args: ['-refresh=true', ...args] });
    if (!plan.json) {
        if (plan.findings.changed) {
            findings.reason = 'the backend gives no plan JSON, so drift cannot be told from unapplied code';
        }
        findings.addPlan({ ...plan.findings, parts: undefined });
        return plan.text;
    }
    const found = findDrift(plan.json, ignoreList(scope.value(['drift', 'ignore'])));
    const { changes, outputChanges } = plan.findings;
    const unexplained = plan.findings.changed && changes.length + outputChanges.length === 0;
    const changed = unexplained || found.changes.length + found.outputChanges.length > 0;
    findings.addPlan({ directory: workdir.directory, ...found, changed, diff: changed ? plan.findings.diff : undefined });
    return plan.text;
}

;// CONCATENATED MODULE: ./build/operations/findings.js


/** No report has room for more, and a results file should stay small. */
const MAX_DIFF = 1_000_000;
function bounded(diff) {
    if (diff.length <= MAX_DIFF)
        return diff;
    // A slice would keep the whole text alive.
    const kept = Buffer.from(diff.slice(0, diff.lastIndexOf('\n', MAX_DIFF) + 1)).toString();
    return `${kept}# … the rest is in the log`;
}
/** What a target's steps found out. A target may plan several times; no change that any plan showed is forgotten. */
class Findings {
    #plans = [];
    #diagnostics = new Map();
    /** The dependencies that this target read a value from which their apply may still change. */
    provisional = new Set();
    /** Those too whose value is certain, but so far only planned. */
    unapplied = new Set();
    /** Directories in which a step ran `init`, with the arguments that it added. */
    inits = new Map();
    apply;
    stateVersion;
    reason;
    /** From the state, once it has been read. */
    outputs;
    /** From a plan that was not applied. */
    plannedOutputs;
    /** Whether the outputs belong in the results. */
    publishOutputs = false;
    addPlan(plan) {
        this.#plans.push({ ...plan, diff: plan.diff && bounded(plan.diff) });
    }
    addDiagnostic(diagnostic) {
        this.#diagnostics.set(JSON.stringify(diagnostic), diagnostic);
    }
    /** The status of a target whose steps all succeeded. */
    get status() {
        if (this.apply === 'applied')
            return 'applied';
        if (this.#plans.some(({ drift }) => drift?.length))
            return 'drifted';
        if (this.#plans.length === 0)
            return 'succeeded';
        return this.#plans.some(({ changed }) => changed) ? 'changed' : 'unchanged';
    }
    result(keyed) {
        const plans = this.#plans;
        function merged(pick) {
            if (plans.length === 1)
                return plans.flatMap((plan) => pick(plan) ?? []);
            const keyedItems = plans.flatMap((plan) => (pick(plan) ?? []).map((item) => [JSON.stringify([plan.directory, item]), item]));
            return [...new Map(keyedItems).values()];
        }
        const some = (items) => (items.length > 0 ? items : undefined);
        const changes = merged((plan) => plan.changes);
        const outputChanges = merged((plan) => plan.outputChanges);
        const visible = Object.entries(this.outputs ?? {}).filter(([, { sensitive }]) => !sensitive);
        return {
            counts: countChanges(changes, outputChanges.length),
            changes,
            outputChanges: some(outputChanges),
            diff: merged(({ diff }) => (diff ? [diff] : [])).join('\n\n') || undefined,
            diagnostics: some([...this.#diagnostics.values()]),
            drift: some(merged((plan) => plan.drift)),
            digest: plans.length > 0 && plans.every(({ parts }) => parts)
                ? planDigest(merged((plan) => plan.parts), keyed)
                : undefined,
            provisional: plans.length > 0 ? some([...this.provisional]) : undefined,
            apply: this.apply,
            stateVersion: this.stateVersion,
            reason: this.reason,
            outputs: this.publishOutputs ? Object.fromEntries(visible.map(([name, { value }]) => [name, value])) : undefined,
        };
    }
}

;// CONCATENATED MODULE: ./build/operations/advice.js




/** How to recover from the failures in which a wrong next move damages state. */
function adviceFor(output, { id: target, directory, repository, unattended }) {
    const command = (...words) => targetCommand(target, words);
    const errored = external_node_path_.join(directory, 'errored.tfstate');
    if (output.includes('errored.tfstate') && external_node_fs_.existsSync(errored)) {
        const keep = unattended ? ' It is lost with the runner unless a later step stores it somewhere private.' : '';
        return (`The new state could not be saved, and is only in ${(0,core_problems/* displayPath */.Gt)(errored, repository)}.${keep} ` +
            `Before any other apply, run: ${command('state', 'push', 'errored.tfstate')}`);
    }
    if (!/Error (acquiring|releasing) the state lock/.test(output))
        return undefined;
    // The http backend names the holder's id in its message, and our own under "Lock Info".
    const id = /locked: ID=(\S+)/.exec(output)?.[1] ?? /^[│\s]*ID:\s+(\S+)/m.exec(output)?.[1];
    const lock = id === undefined ? 'The state is locked.' : `The state is locked, with the lock id ${id}.`;
    return `${lock} If no other run holds it, free it with: ${command('force-unlock', id ?? 'LOCK_ID')}`;
}

;// CONCATENATED MODULE: ./build/operations/workdir.js



















/** Terraform for one step of a task, in one directory. */
class Workdir {
    site;
    findings;
    namedBinary;
    task;
    checkout;
    intent;
    turns;
    warnings;
    directory;
    dataDirectory;
    settings;
    #binaries;
    #module;
    #binary;
    constructor(site, findings, facilities, namedBinary) {
        this.site = site;
        this.findings = findings;
        this.namedBinary = namedBinary;
        this.checkout = facilities.checkout;
        this.intent = facilities.intent;
        this.turns = facilities.turns;
        this.warnings = facilities.warnings;
        this.#binaries = facilities.binaries;
        this.task = site.task;
        this.directory = directoryOf(site);
        this.dataDirectory = external_node_path_.join(this.directory, dataDirectory(site.task.id));
        this.settings = settingsOf(site.task.scope);
    }
    /** Read on first use, which is after the hooks that may write the files. */
    get module() {
        return (this.#module ??= (0,terraform_module/* readModule */.bH)(this.directory));
    }
    /** Chosen once. Without `mayDownload`, only PATH and the cache are looked at. */
    binary(mayDownload = true) {
        return (this.#binary ??= this.#binaries.find(this, mayDownload));
    }
    reread() {
        this.#module = undefined;
    }
    environment() {
        const { scope, host } = this.task;
        const env = stepEnvironment(this.site, this.directory, scope.variables(scope.raw(['terraform', 'env']), true));
        // Relative, because it becomes part of path.module, and so of plans that must match across checkouts.
        env.TF_DATA_DIR = dataDirectory(this.task.id);
        if (!host.passthrough)
            env.TF_IN_AUTOMATION ??= '1';
        return env;
    }
    /** The words for a subcommand, with the target's settings. Whatever is secret among them is known from here on. */
    words(subcommand, args) {
        const { task } = this;
        const listed = listedAsSecret(task.scope);
        const named = (name) => SECRET_NAME.test(name) || listed?.(name) === true;
        const variables = takesVariables(subcommand) ? this.module.variables : new Map();
        const around = {
            variables,
            isSecret: (name, text) => named(name) ||
                task.secrets.redactor.holds(text) ||
                [...task.secrets.given].some((secret) => ['string', 'number', 'bigint'].includes(typeof secret) && secret !== '' && text.includes(String(secret))),
            privateFile: (suffix, content) => task.files.write(suffix, content),
            onValue(name, value) {
                if (listed?.(name) || (subcommand === 'init' && named(name)))
                    task.secrets.add(value);
                else if (variables.get(name)?.sensitive || variables.get(name)?.ephemeral)
                    task.secrets.redactor.add(value);
            },
        };
        const words = buildArguments(subcommand, args, this.settings, around);
        if (variables.size > 0) {
            const env = this.environment();
            for (const value of sensitiveInputs(this.module, [...argumentsFromEnvironment(env, subcommand), ...words], env)) {
                task.secrets.redactor.add(value);
            }
        }
        return words;
    }
    /** Runs Terraform and keeps its output out of the log. In a dry run it prints the command and succeeds. */
    async capture(words, options = {}) {
        const chunks = { stdout: [], stderr: [] };
        const started = await this.#start(words, options);
        const onOutput = (stream, chunk) => void chunks[stream].push(chunk);
        const code = started ? await launch(this.task, { ...started, onOutput }) : 0;
        return { code, stdout: Buffer.concat(chunks.stdout).toString(), stderr: Buffer.concat(chunks.stderr).toString() };
    }
    /** Runs Terraform with its output in the log, or straight through. Only the end of the output is kept. */
    async stream(words, passthrough, options = {}) {
        const started = await this.#start(words, options);
        const { code, text } = started ? await launchLogged(this.task, started, passthrough) : { code: 0, text: '' };
        return { code, stdout: '', stderr: text };
    }
    /** Notes the errors and warnings in Terraform's output for the report. */
    noteDiagnostics({ stdout, stderr }) {
        const root = this.checkout.root;
        for (const found of [stdout, stderr].flatMap((text) => parseDiagnostics((0,external_node_util_.stripVTControlCharacters)(text)))) {
            const file = found.file && (0,core_problems/* displayPath */.Gt)(external_node_path_.resolve(this.directory, found.file), root);
            this.findings.addDiagnostic({ ...found, file });
        }
    }
    /** Throws for a Terraform command that failed. */
    fail(subcommand, exit) {
        this.noteDiagnostics(exit);
        const text = (0,external_node_util_.stripVTControlCharacters)(exit.stderr);
        const explained = parseDiagnostics(text).some(({ severity }) => severity === 'error');
        const failure = {
            message: `terraform ${subcommand} exited with code ${exit.code}`,
            fix: adviceFor(text, {
                id: this.task.id,
                directory: this.directory,
                repository: this.checkout.repository,
                unattended: this.intent.unattended,
            }),
            output: explained ? undefined : lastLines(text),
            exitCode: exit.code,
        };
        // What Terraform says about a lock or an unsaved state matters even after a cancel.
        if (!failure.fix)
            stopIfCancelled(this.task.host);
        throw new StepFailure(failure, true);
    }
    async #start(words, { quiet, shown, env: extra, ...options }) {
        const [subcommand = '', ...args] = words;
        const { name, command } = await this.binary();
        const env = this.environment();
        if (quiet) {
            for (const variable of Object.keys(env))
                if (variable.startsWith('TF_CLI_ARGS'))
                    env[variable] = undefined;
        }
        if (!usesWorkspace(subcommand, args))
            env.TF_WORKSPACE = undefined;
        if (!(await announce(this.task, quoteWords([name, ...((this.task.host.verbose ? undefined : shown) ?? words)]), quiet ? 'debug' : 'info'))) {
            return undefined;
        }
        return { ...options, command, args: words, cwd: this.directory, env: { ...env, ...extra } };
    }
}

;// CONCATENATED MODULE: ./build/operations/operations.js












const PRINTS_STATE = ['show', 'output', 'state', 'refresh', 'import', 'console'];
const TAKES_NO_COLOR = ['validate', 'refresh', 'import', 'test'];
async function plainStep(workdir, guard, subcommand, args, capture) {
    const { host } = workdir.task;
    // Validation never prompts, and its diagnostics belong in the report.
    const passthrough = host.passthrough && subcommand !== 'validate';
    if (!passthrough && !capture && PRINTS_STATE.includes(subcommand) && !host.dryRun)
        await readState(workdir);
    const plain = !passthrough && TAKES_NO_COLOR.includes(subcommand) && !findFlag(args, 'no-color');
    const words = workdir.words(subcommand, plain ? ['-no-color', ...args] : args);
    if (['refresh', 'import', 'test'].includes(subcommand))
        refuseUnapplied(workdir, subcommand);
    if (subcommand === 'refresh' || subcommand === 'import')
        guard.check(workdir, args);
    const exit = capture ? await workdir.capture(words) : await workdir.stream(words, passthrough);
    if (exit.code !== 0)
        workdir.fail(subcommand, exit);
    if (subcommand === 'validate')
        workdir.noteDiagnostics(exit);
    if (switchesWorkspace(subcommand, args))
        workdir.task.switchedWorkspace = true;
    // Whoever asked for the output has it; the log must not show what is sensitive in it.
    if (capture && subcommand === 'output' && isOn(args, 'json'))
        learnOutputs(workdir, exit.stdout);
    return exit.stdout;
}
/** Terraform for one task: it turns each Terraform step into the operation that carries it out. */
class Operations {
    facilities;
    rules;
    findings = new Findings();
    constructor(facilities, rules) {
        this.facilities = facilities;
        this.rules = rules;
    }
    workdir(site, binary) {
        return new Workdir(site, this.findings, this.facilities, binary);
    }
    async prepare(site, { binary, subcommand }) {
        const workdir = this.workdir(site, binary);
        await workdir.binary();
        if (needsInit(subcommand))
            await ensureInit(workdir);
    }
    /** Runs a Terraform step inside its hooks. */
    async run(outer, words, capture = false) {
        const { subcommand, args, chdir } = words;
        const { guard } = this.rules;
        const site = chdir === undefined ? outer : { ...outer, cwd: external_node_path_.resolve(directoryOf(outer), chdir) };
        if (wantsHelp([subcommand, ...args])) {
            const workdir = this.workdir(site, words.binary);
            const exit = await workdir.stream([subcommand === 'drift' ? 'plan' : subcommand, ...args], site.task.host.passthrough);
            return exit.code === 0 ? '' : workdir.fail(subcommand, exit);
        }
        // A drift check is a plan, so it gets what a plan's hooks prepare.
        const subject = `Terraform${hookSubject(subcommand === 'drift' ? 'plan' : subcommand)}`;
        return around(site, ['Terraform', subject], async () => {
            const workdir = this.workdir(site, words.binary);
            if (subcommand === 'init')
                return runInit(workdir, args, capture);
            if (['plan', 'drift'].includes(subcommand) || isApply(subcommand)) {
                guard.checkConfig(workdir, args);
            }
            if (needsInit(subcommand) || subcommand === 'drift')
                await ensureInit(workdir, subcommand);
            if (subcommand === 'plan')
                return planStep(workdir, guard, args, capture);
            if (subcommand === 'drift')
                return driftStep(workdir, guard, args);
            return isApply(subcommand)
                ? applyStep(workdir, this.rules, subcommand, args)
                : plainStep(workdir, guard, subcommand, args, capture);
        });
    }
}

;// CONCATENATED MODULE: ./build/plugins/aws.js








function awsCliPlugin({ scope }) {
    for (const [key, name] of Object.entries({ profile: 'AWS_PROFILE', defaultRegion: 'AWS_DEFAULT_REGION' })) {
        const value = scope.unlessTargetNeeded(() => scope.text(['aws', key]));
        if (value)
            scope.provided[name] = value;
    }
    return Promise.resolve();
}
async function fetchSecret(task, id, options) {
    const { host, scope } = task;
    const flags = Object.entries({ 'secret-id': id, ...options }).flatMap(([name, value]) => value ? [`--${name}=${value}`] : []);
    const args = ['secretsmanager', 'get-secret-value', ...flags, '--output=json'];
    const names = [
        ...Object.keys(host.env),
        ...Object.keys(scope.provided),
        ...entriesOf(scope.raw(['config', 'env'])).map(([name]) => name),
    ];
    // The rest of config.env may well read the secret that is being fetched.
    const aws = Object.fromEntries(names.filter((name) => /^(AWS_|PATH$)/.test(name)).map((name) => [name, scope.variable(name)]));
    const env = { ...host.env, ...aws, AWS_PAGER: '' };
    const cwd = scope.project.directory;
    const program = findProgram('aws', env, cwd) ?? (0,core_problems/* fail */.fJ)('the aws-secrets plugin needs the aws CLI, which is not on PATH');
    const { exitCode, stdout, stderr } = await task.memo.once(['aws', args, aws], () => captured(program, args, cwd, env));
    if (exitCode !== 0) {
        throw new StepFailure({ message: `the secret ${id} could not be fetched`, output: lastLines(stderr), exitCode });
    }
    const { SecretString: text, SecretBinary: base64 } = JSON.parse(stdout);
    return text ?? base64 ?? (0,core_problems/* fail */.fJ)(`the secret ${id} has no value`);
}
async function awsSecretsPlugin(task) {
    const { scope, host } = task;
    for (const [index, node] of itemsOf(scope.raw(['aws', 'secrets'])).entries()) {
        const field = (key) => scope.text(['aws', 'secrets', String(index), key]);
        const wanted = scope.unlessTargetNeeded(() => ({
            name: field('envName') ?? '',
            id: field('secretName') ?? '',
            jsonKey: field('jsonKey'),
            options: {
                'version-stage': field('versionStage'),
                profile: field('profile') ?? scope.text(['aws', 'profile']),
                region: field('region') ?? scope.text(['aws', 'defaultRegion']),
            },
        }));
        if (!wanted)
            continue;
        const { name, id, jsonKey, options } = wanted;
        let value = host.dryRun ? `<the secret ${id}>` : await fetchSecret(task, id, options);
        if (jsonKey !== undefined && !host.dryRun) {
            let parsed;
            try {
                parsed = parseExactJson(value);
            }
            catch {
                (0,core_problems/* fail */.fJ)(`the secret ${id} is not JSON, so it has no key "${jsonKey}"`, node.at);
            }
            if (!isRecord(parsed) || !Object.hasOwn(parsed, jsonKey)) {
                (0,core_problems/* fail */.fJ)(`the secret ${id} has no key "${jsonKey}"`, node.at);
            }
            value = toText(parsed[jsonKey]);
        }
        task.secrets.add(value);
        scope.provided[name] = value;
    }
}

;// CONCATENATED MODULE: ./build/plugins/git.js






async function gitPlugin({ host, scope, memo }, { commit }) {
    const cwd = scope.project.directory;
    const [branch, description] = await memo.once(['git'], () => Promise.all([
        git(['symbolic-ref', '--short', '-q', 'HEAD'], cwd, host.env),
        git(['describe', '--tags', '--always'], cwd, host.env),
    ]));
    if (!commit)
        (0,core_problems/* fail */.fJ)('the git plugin needs a git repository with a commit', child(scope.raw(['plugins']), '0')?.at);
    // A pull request's checkout is detached, and only the runner knows its branch.
    const GIT_BRANCH = host.env.GITHUB_HEAD_REF || branch || host.env.GITHUB_REF_NAME || 'HEAD';
    Object.assign(scope.provided, { GIT_BRANCH, GIT_COMMIT_ID: commit, GIT_DESCRIBE: description ?? commit });
    for (const [name, node] of entriesOf(scope.raw(['git', 'env']))) {
        if (node.kind !== 'scalar')
            continue;
        const step = stepFromText(node.text, node.at);
        const prepared = scope.unlessTargetNeeded(() => {
            const script = step.shell && buildScript(node.text, [], scope, node.at);
            return {
                values: script?.values,
                words: script ? ['sh', '-ec', script.text] : step.words.flatMap((word) => expandWord(word, scope, node.at)),
            };
        });
        if (!prepared)
            continue;
        if (host.dryRun) {
            scope.provided[name] = `<${node.text}>`;
            continue;
        }
        const [command = '', ...args] = prepared.words;
        const env = { ...host.env, ...prepared.values };
        const result = await memo.once(['git.env', cwd, prepared], () => captured(command, args, cwd, env));
        if (result.exitCode !== 0) {
            (0,core_problems/* fail */.fJ)(`git.env.${name} failed with code ${result.exitCode}: ${result.stderr.trim()}`, node.at);
        }
        scope.provided[name] = result.stdout.trim();
    }
}

;// CONCATENATED MODULE: ./build/plugins/built-ins.js


/** Each runs before a task's first hook, and adds variables to its environment. */
const BUILT_INS = {
    git: gitPlugin,
    'aws-cli': awsCliPlugin,
    'aws-secrets': awsSecretsPlugin,
};

;// CONCATENATED MODULE: ./build/secrets/task-secrets.js
/** The secrets that one task was given. Unlike the redactor's, they do not depend on which other targets run. */
class TaskSecrets {
    redactor;
    given = new Set();
    /** `redactor` is the whole run's. */
    constructor(redactor) {
        this.redactor = redactor;
    }
    add(value) {
        this.given.add(value);
        this.redactor.add(value);
    }
}

;// CONCATENATED MODULE: ./build/engine/task-factory.js










/** Makes a run's tasks, and hands each layer the part of what they share that it may touch. */
class TaskFactory {
    shared;
    #memo = new Memo();
    constructor(shared) {
        this.shared = shared;
    }
    create({ id, title, project, target, edits, dependents = [] }) {
        const { command, host, sink, redactor, files, facilities, rules } = this.shared;
        const [cmd, ...args] = command.words;
        const scope = new Scope({ project, target, edits, cmd, args, env: host.env });
        const operations = new Operations(facilities, { ...rules, dependents });
        const task = {
            id,
            scope,
            log: new TaskLog(title, { sink, redactor, files, turns: facilities.turns, held: !host.serial }),
            secrets: new TaskSecrets(redactor),
            terraform: operations,
            host,
            files,
            memo: this.#memo,
            switchedWorkspace: false,
        };
        scope.provided.TERRASCRIPT_ROOT = facilities.checkout.root;
        if (scope.target) {
            Object.assign(scope.provided, { TERRASCRIPT_TARGET: scope.target.name, TERRASCRIPT_TARGET_ID: id });
        }
        scope.terraform = () => new TargetTerraform(siteOf(task));
        return { task, operations };
    }
}
/** Sets the variables that come from git and from the built-in plugins. */
async function provideVariables(task, checkout) {
    const { scope } = task;
    const commitVariable = scope.text(['config', 'gitCommitIdEnvVar']) ?? 'TF_VAR_GIT_COMMIT_ID';
    if (checkout.commit && commitVariable !== '' && commitVariable !== 'false') {
        scope.provided[commitVariable] = checkout.commit;
    }
    for (const name of builtInsOf(itemsOf(scope.raw(['plugins']))))
        await BUILT_INS[name](task, checkout);
}

;// CONCATENATED MODULE: ./build/engine/project-hooks.js






const listedFor = ({ spec }, hook) => [
    ...itemsOf(getIn(spec, ['hooks', hook])),
    ...itemsOf(child(spec, 'plugins')),
];
/** The hooks that run outside any target, and what their functions change for the targets inside them. */
class ProjectHooks {
    tasks;
    checkout;
    errors = [];
    /** What each project's `beforeAll` leaves for itself and the projects below it. */
    #runEdits = new Map();
    #entered = new Map();
    #unfinished = new Map();
    /** The projects with tasks and those above them, parents first. */
    #projects;
    /** `projects` holds the project of each task. */
    constructor(tasks, checkout, projects) {
        this.tasks = tasks;
        this.checkout = checkout;
        for (const project of projects)
            this.#unfinished.set(project, (this.#unfinished.get(project) ?? 0) + 1);
        this.#projects = [...new Set([...this.#unfinished.keys()].flatMap(lineage))];
    }
    /** Resolves to whether the run may go on. */
    async beforeAll() {
        for (const project of this.#projects) {
            const edits = await this.#once(project, 'beforeAll', (project.parent && this.#runEdits.get(project.parent)) ?? []);
            if (!edits)
                return false;
            this.#runEdits.set(project, edits);
        }
        return true;
    }
    async afterAll(succeeded) {
        const each = async (hook) => {
            for (const project of this.#projects.toReversed()) {
                if (!(await this.#once(project, hook, this.#runEdits.get(project) ?? [])) && hook === 'afterSuccess') {
                    return false;
                }
            }
            return true;
        };
        if (!succeeded || this.errors.length > 0 || !(await each('afterSuccess')))
            await each('afterFailure');
    }
    /** Runs `beforeSubproject` for a project's first target. Resolves to the edits, or to undefined where it failed. */
    enter(project) {
        const entered = this.#entered.get(project) ?? this.#run(project, 'beforeSubproject', this.#runEdits.get(project) ?? []);
        this.#entered.set(project, entered);
        return entered;
    }
    /** For each task that succeeded. Runs `afterSubproject` after a project's last, and resolves to whether all is well. */
    async leave(project, edits) {
        const left = (this.#unfinished.get(project) ?? 0) - 1;
        this.#unfinished.set(project, left);
        return left > 0 || (await this.#run(project, 'afterSubproject', edits)) !== undefined;
    }
    /** Each step of a run-wide hook runs once, in the project that declares it, if a project with tasks inherits it. */
    #once(project, hook, edits) {
        const inherited = project.parent ? listedFor(project.parent, hook) : [];
        const own = listedFor(project, hook).filter((node) => !inherited.includes(node));
        const wanted = own.filter((node) => [...this.#unfinished.keys()].some((each) => listedFor(each, hook).includes(node)));
        return wanted.length === 0
            ? Promise.resolve(edits)
            : this.#run(project, hook, edits, (node) => wanted.includes(node));
    }
    async #run(project, hook, edits, only) {
        const title = project.id === '' ? hook : `${project.id}: ${hook}`;
        const { task } = this.tasks.create({ id: joinId(project.id, NULL_TARGET), title, project, edits });
        if (!hookExists(task.scope, hook))
            return edits;
        try {
            await provideVariables(task, this.checkout);
            await runHook(task, hook, only);
            return task.scope.edits;
        }
        catch (thrown) {
            if (!(thrown instanceof Stop))
                this.errors.push(failureOf(thrown, this.checkout.root));
            return undefined;
        }
        finally {
            await task.log.close();
        }
    }
}

;// CONCATENATED MODULE: ./build/engine/scheduler.js
/** Starts each task as early as its limits allow, in the list's order. */
async function schedule(tasks, { limit, keepGoing, signal, run, skip }) {
    const pending = new Set(tasks);
    const succeeded = new Map();
    const turns = new Set();
    const running = new Set();
    let stopped = false;
    while (pending.size + running.size > 0) {
        for (const task of pending) {
            if (running.size >= limit)
                break;
            const blocker = task.after.find((earlier) => succeeded.get(earlier) === false);
            if (blocker || stopped || signal?.aborted) {
                pending.delete(task);
                if (blocker)
                    succeeded.set(task, false);
                skip(task, blocker);
            }
            else if (task.after.every((earlier) => succeeded.has(earlier)) &&
                !(task.turn !== undefined && turns.has(task.turn))) {
                pending.delete(task);
                turns.add(task.turn);
                const started = run(task).then((ok) => {
                    succeeded.set(task, ok);
                    stopped ||= !ok && !keepGoing;
                    turns.delete(task.turn);
                    running.delete(started);
                });
                running.add(started);
            }
        }
        if (running.size > 0)
            await Promise.race(running);
    }
}

;// CONCATENATED MODULE: ./build/engine/upstream.js







const mentionsDeps = (node) => [...scalarsOf(node)].some(({ text }) => templateMentions(text, 'deps'));
/** Whether a target may read `deps`. Reading an upstream costs an init, which `fmt` should not have to pay. */
function readsOutputs({ spec }, usesVariables) {
    if (hasCode(spec))
        return true;
    const settings = entriesOf(child(spec, 'terraform')).filter(([key]) => usesVariables || !key.startsWith('tfVars'));
    const others = entriesOf(spec).filter(([key]) => !['terraform', 'targets'].includes(key));
    return [...settings, ...others].some(([, node]) => mentionsDeps(node));
}
const isUnknown = (marks) => marks === true || ((Array.isArray(marks) || isRecord(marks)) && Object.values(marks).some(isUnknown));
/** One dependency's outputs. Each is a getter, so only what a target really reads can make its plan provisional. */
function outputsView(task, findings, { purpose, reverse }, { name, target, entry }, upstream) {
    const planning = purpose === 'plan' && !reverse;
    const mocks = planning ? entriesOf(task.scope.node(['dependsOn', name, 'mocks'])).map(([key]) => key) : [];
    const planned = planning ? upstream.planned : undefined;
    function read(key) {
        const change = planned && Object.hasOwn(planned, key) ? planned[key] : undefined;
        const stored = Object.hasOwn(upstream.state, key) ? upstream.state[key] : undefined;
        const give = (value, sensitive, settled) => {
            for (const secret of markedValues(value, sensitive))
                task.secrets.add(secret);
            if (planning && (!settled || upstream.unsettled))
                findings.provisional.add(target.id);
            if (planning && (!settled || upstream.unsettled || (change && !change.actions.includes('no-op')))) {
                findings.unapplied.add(target.id);
            }
            return value;
        };
        if (change?.actions.includes('delete') && !upstream.declared.includes(key)) {
            return (0,core_problems/* fail */.fJ)(`the plan of ${target.id} removes the output "${key}", which ${task.id} reads`, entry.keyAt);
        }
        if (change && !isUnknown(change.after_unknown))
            return give(change.after ?? null, change.after_sensitive, true);
        if (stored)
            return give(stored.value, stored.sensitive, !change);
        // Terraform stores no output that is null.
        if (upstream.current || (reverse && Object.keys(upstream.state).length > 0))
            return null;
        if (mocks.includes(key))
            return give(task.scope.value(['dependsOn', name, 'mocks', key]), false, false);
        const hint = planning ? `. To plan before that, add it to the mocks of "${name}"` : '';
        throw new Stop('skipped', `waits for the output "${key}" of ${target.id}, which has no value until that is applied${hint}`);
    }
    const keys = new Set([...Object.keys(upstream.state), ...Object.keys(planned ?? {}), ...upstream.declared, ...mocks]);
    const view = {};
    for (const key of keys)
        Object.defineProperty(view, key, { enumerable: true, get: () => read(key) });
    return view;
}

;// CONCATENATED MODULE: ./build/engine/target-task.js










/** One target's task: the command inside the target's hooks, or only the reading of its outputs. */
class TargetTask {
    assignment;
    node;
    /** Set once the task is over, where another task reads its outputs. */
    upstream;
    #task;
    #operations;
    #directory;
    constructor(tasks, assignment, node, edits) {
        this.assignment = assignment;
        this.node = node;
        const { target, outputsOnly } = node;
        const title = outputsOnly ? `${target.id} (reading its outputs)` : target.id;
        const { task, operations } = tasks.create({
            id: target.id,
            title,
            project: target.project,
            target,
            edits,
            dependents: node.dependents,
        });
        this.#task = task;
        this.#operations = operations;
        this.#directory = target.project.directory;
    }
    async execute(dependencies, upstreamOf) {
        const task = this.#task;
        const { findings } = this.#operations;
        const { outlook, checkout } = this.assignment;
        let ending;
        try {
            if (task.host.dryRun)
                task.scope.deps = placeholderOutputs(this.node.target);
            for (const dependency of dependencies.of(this.node.target)) {
                const supplier = this.node.suppliers.get(dependency.target);
                const upstream = supplier && upstreamOf(supplier);
                if (upstream)
                    task.scope.deps[dependency.name] = outputsView(task, findings, outlook, dependency, upstream);
            }
            await provideVariables(task, checkout);
            this.#directory = task.scope.directory;
            await this.#work();
            ending = { status: task.host.dryRun ? 'succeeded' : findings.status };
        }
        catch (thrown) {
            ending =
                thrown instanceof Stop
                    ? { status: thrown.status, reason: thrown.reason }
                    : { status: 'failed', error: failureOf(thrown, checkout.root) };
        }
        await task.log.close();
        return this.result(ending);
    }
    /** What is known so far, under the given ending. */
    result(ending) {
        const { id, notesFile } = this.#task;
        const { keyed, checkout } = this.assignment;
        const found = this.#operations.findings.result(keyed);
        const { status, ...rest } = ending;
        return {
            id,
            directory: (0,core_problems/* displayPath */.Gt)(this.#directory, checkout.root),
            status,
            ...found,
            notes: readNotes(notesFile),
            ...rest,
        };
    }
    async #work() {
        const task = this.#task;
        const { scope } = task;
        const { findings } = this.#operations;
        const { command, outlook } = this.assignment;
        const site = siteOf(task);
        await this.#provideBinary();
        await around(site, scope.target ? ['Target'] : [], async () => {
            try {
                if (!this.node.outputsOnly) {
                    await around(site, this.#isAction ? ['Action', 'EachScript'] : ['Action'], () => runStep(command.step, site));
                }
            }
            catch (thrown) {
                if (!(thrown instanceof Stop && thrown.status === 'skipped'))
                    throw thrown;
                // A plan that waits for another's outputs still has a state for its own dependents to plan against.
                if (outlook.purpose === 'plan')
                    await this.#offer(true);
                // When a destroy is run again, those outputs are gone, and so is all that needed them.
                if (!outlook.reverse || !(await stateIsEmpty(this.#operations.workdir(site))))
                    throw thrown;
                findings.addPlan({ directory: this.#directory, changed: false, changes: [], outputChanges: [] });
            }
            await this.#offer(findings.provisional.size > 0);
        });
    }
    /** Hooks and scripts may call Terraform before any step does. They may also install it, so a failure waits for a step. */
    async #provideBinary() {
        const { memo, host } = this.#task;
        const { outlook, checkout } = this.assignment;
        const missing = () => memo.once(['no terraform'], () => !findProgram('terraform', host.env, checkout.root));
        if (outlook.usesTerraform ? !hasHooks(this.node.target.spec) && !this.#isAction : !missing())
            return;
        await this.#operations
            .workdir(siteOf(this.#task))
            .binary(outlook.usesTerraform)
            .catch(() => { });
    }
    get #isAction() {
        return this.#task.scope.raw(['actions', this.assignment.command.words[0] ?? '']) !== undefined;
    }
    async #offer(unsettled) {
        if (!this.node.offersOutputs)
            return;
        const { findings } = this.#operations;
        const { outlook } = this.assignment;
        const workdir = this.#operations.workdir(siteOf(this.#task));
        const planned = findings.plannedOutputs;
        // A plan's JSON holds the state's values too.
        const before = Object.entries(planned ?? {}).filter(([, { actions }]) => !actions.includes('create'));
        const fromPlan = planned &&
            Object.fromEntries(before.map(([name, change]) => [name, { value: change.before, sensitive: change.before_sensitive === true }]));
        // Without its own Terraform step, the target has not yet run the hooks that prepare one.
        const read = () => around(workdir.site, findings.status === 'succeeded' ? ['Terraform', 'TerraformOutput'] : [], () => readOutputs(workdir));
        const state = findings.outputs ?? fromPlan ?? (await read());
        const textOnly = outlook.purpose === 'plan' &&
            findings.status === 'changed' &&
            !planned &&
            findings.result(false).counts.outputs > 0;
        this.upstream = {
            state,
            planned,
            declared: workdir.module.outputs,
            unsettled: unsettled || textOnly,
            current: ['applied', 'unchanged'].includes(findings.status),
        };
    }
}

;// CONCATENATED MODULE: ./build/engine/dispatcher.js







/** Carries a run's tasks through the scheduler and keeps their results. */
class Dispatcher {
    assignment;
    nodes;
    options;
    #hooks;
    #results = new Map();
    #upstreams = new Map();
    #running = new Map();
    constructor(assignment, nodes, options) {
        this.assignment = assignment;
        this.nodes = nodes;
        this.options = options;
        this.#hooks = new ProjectHooks(options.tasks, assignment.checkout, nodes.map(({ target }) => target.project));
    }
    async execute(limit, keepGoing) {
        const { signal } = this.options.host;
        if (await this.#hooks.beforeAll()) {
            await schedule(this.nodes, {
                limit,
                keepGoing,
                signal,
                run: (node) => this.#start(node),
                skip: (node, blocker) => this.#skip(node, blocker),
            });
        }
        this.options.sink.progress?.({ running: [], done: this.nodes.length, total: this.nodes.length });
        const succeeded = !runFailed({ targets: this.targets(), purpose: this.assignment.outlook.purpose });
        if (!signal?.aborted)
            await this.#hooks.afterAll(succeeded);
    }
    /** The failures that belong to no selected target. */
    errors() {
        const errors = [...this.#hooks.errors];
        for (const [{ outputsOnly }, { id, error, diagnostics }] of this.#results) {
            if (!outputsOnly || !error)
                continue;
            const cause = diagnostics?.find(({ severity }) => severity === 'error');
            errors.push({
                ...error,
                output: error.output ?? cause?.detail,
                message: `the outputs of ${id} could not be read: ${cause?.summary ?? error.message}`,
            });
        }
        return errors;
    }
    /** The targets' results so far. Whatever has not ended counts as cancelled or skipped. */
    targets() {
        const { lateConflicts } = this.options;
        return this.nodes
            .filter(({ outputsOnly }) => !outputsOnly)
            .map((node) => {
            const running = this.#running
                .get(node)
                ?.result({ status: 'cancelled', reason: 'it was still running when this was written' });
            const result = this.#results.get(node) ?? running ?? this.#notRun(node, 'an earlier step failed');
            const conflict = ['changed', 'unchanged', 'drifted'].includes(result.status) && lateConflicts.get(result.id);
            return conflict
                ? { ...result, status: 'failed', error: problemFailure(conflict, this.assignment.checkout.root) }
                : result;
        });
    }
    #notRun({ target }, reason) {
        const { env, signal } = this.options.host;
        const ending = signal?.aborted
            ? { status: 'cancelled', reason: 'the run was cancelled before it started' }
            : { status: 'skipped', reason };
        return {
            id: target.id,
            directory: (0,core_problems/* displayPath */.Gt)(plainDirectory(target, env), this.assignment.checkout.root),
            ...ending,
            counts: NO_COUNTS,
            changes: [],
        };
    }
    #skip(node, blocker) {
        const failed = blocker && this.#results.get(blocker)?.status === 'failed';
        const reason = blocker
            ? `it must follow ${blocker.target.id}, which ${failed ? 'failed' : 'was skipped'}`
            : 'an earlier target failed';
        this.#results.set(node, this.#notRun(node, reason));
    }
    async #start(node) {
        const { project } = node.target;
        const edits = await this.#hooks.enter(project);
        if (!edits) {
            this.#results.set(node, this.#notRun(node, 'its beforeSubproject hook failed'));
            return false;
        }
        const task = new TargetTask(this.options.tasks, this.assignment, node, edits);
        this.#running.set(node, task);
        this.#progress();
        const result = await task.execute(this.options.dependencies, (supplier) => this.#upstreams.get(supplier));
        this.#results.set(node, result);
        this.#upstreams.set(node, task.upstream);
        this.#running.delete(node);
        this.#progress();
        if (result.status === 'skipped')
            return this.assignment.outlook.purpose === 'plan';
        return result.status !== 'failed' && result.status !== 'cancelled' && this.#hooks.leave(project, edits);
    }
    #progress() {
        if (this.options.host.passthrough)
            return;
        const running = [...this.#running.keys()].map(({ target }) => target.id);
        this.options.sink.progress?.({ running, done: this.#results.size, total: this.nodes.length });
    }
}

;// CONCATENATED MODULE: ./build/engine/outlook.js











/** Follows the command and the hooks through each target's actions. Throws with every faulty step at once. */
function lookAhead(targets, command, env) {
    const [reached, inHooks] = [[], []];
    const problems = [];
    let previous;
    for (const target of targets) {
        // Neighbours mostly inherit the very same sections.
        const sections = ['actions', 'hooks', 'terraform'].map((key) => child(target.spec, key));
        if (previous?.every((section, index) => section === sections[index]))
            continue;
        previous = sections;
        const scope = inspectionScope(target, env);
        (0,core_problems/* collecting */.HI)(problems, () => reached.push(...reach(command.step, scope)));
        for (const node of hookSteps(scope))
            (0,core_problems/* collecting */.HI)(problems, () => inHooks.push(...reach(readStep(node), scope)));
    }
    if (problems.length > 0)
        throw new core_problems/* UserError */.yo((0,core_problems/* distinct */.dM)(problems));
    const named = targets.length === 0 ? [{ subcommand: command.name, args: [] }] : reached;
    const purpose = purposeOf(named);
    const [first] = targets;
    // `tf plan` is a plan too.
    const name = (first && asTerraform(command.words, inspectionScope(first, env))?.subcommand) ?? command.name;
    const changing = reached.filter(({ subcommand }) => isApply(subcommand) ||
        (subcommand === 'plan' && (purpose === 'plan' || reached.some(({ args }) => savedPlanOf(args)))));
    // The command's own words may reach a step through {{ args }}.
    const destroys = ({ subcommand, args }) => subcommand === 'destroy' ||
        isOn([...argumentsFromEnvironment(env, subcommand), ...args, ...command.words], 'destroy');
    return {
        purpose,
        reverse: changing.some(destroys),
        bothWays: purpose === 'apply' &&
            changing.some(destroys) &&
            changing.some((step) => !destroys(step) && savedPlanOf(step.args) === undefined),
        usesTerraform: reached.some(({ subcommand }) => subcommand !== 'fmt'),
        usesVariables: [...reached, ...inHooks].some(({ subcommand }) => subcommand === 'drift' || takesVariables(subcommand)),
        readOnly: purpose !== 'apply' && ['plan', 'validate', 'drift'].includes(name),
    };
}
/** A parent may list a target only to hold overrides for the same-named ones below it. Terraform has nothing to do there. */
function withoutOverrideHolders(targets, env) {
    const isHolder = (target) => target.project.subprojects.some((below) => targetsIn(below).some(({ name }) => name === target.name)) &&
        !(0,terraform_module/* listDirectory */.KG)(plainDirectory(target, env)).some(terraform_module/* isConfigurationFile */.lJ);
    const kept = targets.filter((target) => !isHolder(target));
    return kept.length > 0 ? kept : [...targets];
}
/** Terraform mostly waits for APIs, but each provider takes memory. */
function parallelism({ parallel }, { readOnly }) {
    if (parallel !== undefined && !(Number.isInteger(parallel) && parallel > 0)) {
        (0,core_problems/* fail */.fJ)(`parallel must be a whole number above 0, not ${parallel}`);
    }
    const memory = Math.min(external_node_os_.totalmem(), process.constrainedMemory() || Infinity);
    return (parallel ??
        (readOnly ? Math.max(1, Math.min(Math.max(4, 2 * external_node_os_.availableParallelism()), Math.floor(memory / 2 ** 30))) : 1));
}

;// CONCATENATED MODULE: ./build/engine/task-graph.js




/** The tasks of a run, each after those that it needs. `targets` has dependencies first. */
function buildTaskGraph(targets, options) {
    const { dependencies, reverse, turnOf } = options;
    const newNode = (target, outputsOnly) => {
        const writesFiles = hasHooks(target.spec) || itemsOf(child(child(target.spec, 'actions'), options.cmd)).length > 1;
        return {
            target,
            outputsOnly,
            offersOutputs: outputsOnly,
            after: [],
            dependents: [],
            suppliers: new Map(),
            turn: writesFiles ? turnOf?.(target) : undefined,
        };
    };
    const selected = new Set(targets);
    const own = new Map(targets.map((target) => [target, newNode(target, false)]));
    const readers = new Map();
    const nodes = [];
    function supply(node) {
        const { target, outputsOnly } = node;
        if (!options.readOutputs || target.name === NULL_TARGET || dependencies.of(target).length === 0)
            return;
        if (!(options.commandReadsOutputs && !outputsOnly) &&
            !readsOutputs(target, options.usesVariables && !outputsOnly)) {
            return;
        }
        for (const { target: upstream } of dependencies.of(target)) {
            let supplier = (reverse ? undefined : own.get(upstream)) ?? readers.get(upstream);
            if (!supplier) {
                readers.set(upstream, (supplier = newNode(upstream, true)));
                supply(supplier);
                nodes.push(supplier);
            }
            supplier.offersOutputs = true;
            node.suppliers.set(upstream, supplier);
            node.after.push(supplier);
        }
    }
    for (const node of own.values()) {
        for (const upstream of dependencies
            .nearestAmong(node.target, selected)
            .flatMap((target) => own.get(target) ?? [])) {
            if (reverse)
                upstream.after.push(node);
            else
                node.after.push(upstream);
            if (!reverse)
                upstream.dependents.push(node.target.id);
        }
        supply(node);
        if (!reverse)
            nodes.push(node);
    }
    if (!reverse)
        return nodes;
    // Only dependencies turn the order round; unrelated targets keep theirs.
    const ordered = new Set(nodes);
    const place = (node) => {
        if (ordered.has(node))
            return;
        node.after.forEach(place);
        ordered.add(node);
    };
    own.forEach(place);
    return [...ordered];
}

;// CONCATENATED MODULE: ./build/engine/run.js
























function hostFor(options, env, purpose, serial) {
    const direct = serial && options.output?.passthrough === true;
    return {
        env,
        signal: options.signal,
        dryRun: options.dryRun ?? false,
        verbose: options.verbose ?? false,
        serial,
        // A plan's log is often kept, so away from a terminal its hooks are redacted like the plan itself.
        passthrough: direct && (process.stdout.isTTY || !['plan', 'drift'].includes(purpose)),
        // isatty, since touching process.stdin would set up a stream on it.
        foreground: direct && (0,external_node_tty_namespaceObject.isatty)(0),
    };
}
function approvalFor({ unattended, output }, { serial }) {
    if (unattended)
        return { kind: 'gate', gate: unattended.gate };
    return { kind: 'prompt', confirm: serial ? output?.confirm?.bind(output) : undefined };
}
/**
 * Runs a command for each target, dependencies first. A target's failure is part of the results; it rejects, with a
 * `UserError`, only for what is wrong before anything runs.
 */
async function runTargets(project, selected, options) {
    const root = rootOf(project);
    const env = options.env ?? { ...process.env };
    const command = parseCommand(options.command);
    const outlook = lookAhead(options.candidates ?? selected, command, env);
    const dependencies = new Dependencies(root);
    const targets = dependencies.order(outlook.usesTerraform ? withoutOverrideHolders(selected, env) : selected);
    const limit = options.dryRun ? 1 : parallelism(options, outlook);
    const nodes = buildTaskGraph(targets, {
        ...outlook,
        dependencies,
        cmd: command.words[0] ?? '',
        readOutputs: !options.dryRun,
        commandReadsOutputs: templateMentions(command.line, 'deps'),
        turnOf: options.parallel === undefined && limit > 1 ? (target) => plainDirectory(target, env) : undefined,
    });
    const chained = outlook.bothWays && nodes.find(({ after }) => after.length > 0);
    if (chained) {
        (0,core_problems/* fail */.fJ)(`${command.name} both destroys and applies, and the two need opposite orders for targets that depend on each other, such as ${chained.target.id}`, undefined, 'Run the destroy and the apply as two commands.');
    }
    const inGit = gitRoot(root.directory);
    const checkout = {
        root: root.directory,
        repository: checkoutOf(root.directory, options.workspace),
        commit: inGit && (await headCommit(inGit, env)),
    };
    const sink = options.output ?? plainSink;
    const host = hostFor(options, env, outlook.purpose, limit === 1 || nodes.length === 1);
    const redactor = new Redactor();
    redactor.add([...secretsByName(env), ...(options.secrets ?? [])]);
    if (options.signal)
        (0,external_node_events_.setMaxListeners)(0, options.signal);
    const { purpose } = outlook;
    const digestKey = options.unattended?.digestKey;
    const [files, turns, warnings] = [new PrivateFiles(options.tempDirectory), new Turns(), new Warnings()];
    const guard = new SharedStateGuard(root, { selected: options.candidates ?? targets, running: targets }, env, command.words[0]);
    const tasks = new TaskFactory({
        command,
        host,
        sink,
        redactor,
        files,
        facilities: {
            checkout,
            intent: { purpose, unattended: options.unattended !== undefined, digestKey },
            binaries: new Binaries({ version: options.terraformVersion, repository: checkout.repository, sink, turns }),
            turns,
            warnings,
        },
        rules: { guard, approval: approvalFor(options, host), reported: options.report !== false },
    });
    const dispatcher = new Dispatcher({ command, outlook, checkout, keyed: Boolean(digestKey) }, nodes, {
        tasks,
        dependencies,
        host,
        sink,
        lateConflicts: guard.lateConflicts,
    });
    function results() {
        const errors = dispatcher.errors();
        const result = {
            version: RESULTS_VERSION,
            command: command.name,
            commandLine: command.line,
            purpose,
            root: (0,core_problems/* displayPath */.Gt)(checkout.root, checkout.repository),
            commit: checkout.commit,
            targets: dispatcher.targets(),
            ...(errors.length > 0 && { errors }),
            ...(warnings.all.length > 0 && { warnings: warnings.all }),
            ...(host.signal?.aborted && { cancelled: true }),
        };
        return redactResults(result, redactor);
    }
    options.onStart?.(results);
    try {
        await dispatcher.execute(limit, options.keepGoing ?? (outlook.readOnly || host.dryRun));
        return results();
    }
    finally {
        files.remove();
    }
}

;// CONCATENATED MODULE: ./build/select/paths.js





const isExclusion = (path) => path.startsWith('!') && path !== NULL_TARGET;
/** A name always matches itself, even one that holds glob characters. Composed and decomposed accents are the same. */
function matcher(pattern) {
    const wanted = pattern.normalize();
    if (wanted === '*')
        return () => true;
    const glob = /[*?[{(]/.test(wanted)
        ? new $(wanted, { dot: true, nonegate: true, nocomment: true })
        : undefined;
    return (name) => name.normalize() === wanted || glob?.match(name.normalize()) === true;
}
/** Whether a name, a glob or a group takes in `name`, by the groups that `project` knows. */
function inGroup(project, pattern, name, trail, cached) {
    if (cached(pattern)(name))
        return true;
    const group = getIn(project.spec, ['groups', pattern]);
    // Inside a group, its own name means the target of that name.
    if (!group || trail.at(-1) === pattern)
        return false;
    if (trail.includes(pattern))
        (0,core_problems/* fail */.fJ)(`groups form a cycle: ${[...trail, pattern].join(' → ')}`, group.keyAt);
    const members = [...scalarsOf(group)].map(({ text }) => text);
    const takesIn = (member) => inGroup(project, member.replace(/^!/, ''), name, [...trail, pattern], cached);
    const [excluded, included] = [members.filter(isExclusion), members.filter((member) => !isExclusion(member))];
    return !excluded.some(takesIn) && (included.some(takesIn) || (included.length === 0 && excluded.length > 0));
}
/** Throws where a group of `project` contains itself through another. */
function checkGroup(project, group) {
    inGroup(project, group, '', [], () => () => false);
}
/** The members of the named groups that match no target in the tree. One that was meant to spare a target is an error. */
function strayMembers(root, groups, sparing) {
    const declared = new Map(projectsIn(root).flatMap(({ spec }) => entriesOf(child(spec, 'groups')).map(([name, node]) => [node, name])));
    if (declared.size === 0)
        return [];
    const known = [...new Set([...targetsIn(root).map(({ name }) => name), ...declared.values()])];
    const wanted = new Set(groups ?? declared.values());
    return [...wanted].flatMap(function check(group) {
        const members = [...declared].flatMap(([node, name]) => (name === group ? [...scalarsOf(node)] : []));
        return members.flatMap(({ text, at }) => {
            const name = text.replace(/^!/, '');
            if (known.some(matcher(name)))
                return wanted.has(name) || !wanted.add(name) ? [] : check(name);
            const report = sparing !== isExclusion(text) ? core_problems/* error */.z3 : core_problems/* warning */.$e;
            return [
                report(`"${name}" in the group ${group} matches no target`, at, `Nearest: ${nearest(name, known, 3).join(', ')}`),
            ];
        });
    });
}
function descend(projects, segments) {
    let reached = [...projects];
    for (const segment of segments) {
        const matches = matcher(segment);
        const next = segment === '**'
            ? reached.flatMap(projectsIn)
            : reached.flatMap(({ subprojects }) => subprojects.filter(({ key, name }) => matches(key) || matches(name)));
        reached = [...new Set(next)];
    }
    return reached;
}
function targetsBelow(projects, last) {
    const below = [...new Set(projects.flatMap(projectsIn))];
    if (last === NULL_TARGET)
        return below.map(nullTarget);
    const matchers = new Map();
    const cached = (pattern) => {
        const made = matchers.get(pattern) ?? matcher(pattern);
        matchers.set(pattern, made);
        return made;
    };
    return below.flatMap((project) => project.targets.filter(({ name }) => inGroup(project, last, name, [], cached)));
}
function exactly(root, id) {
    const candidates = id.endsWith(NULL_TARGET) ? projectsIn(root).map(nullTarget) : targetsIn(root);
    return candidates.filter((target) => target.id.normalize() === id.normalize());
}
function match(start, path) {
    if (path.startsWith('='))
        return exactly(rootOf(start), path.slice(1));
    const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
    const last = segments.pop();
    if (last === undefined)
        return [];
    const found = targetsBelow(descend([start], segments), last);
    const [first, ...rest] = segments;
    if (found.length > 0 || first === undefined || /^\.?\//.test(path))
        return found;
    const asRoot = matcher(first)(start.name) ? targetsBelow(descend([start], rest), last) : [];
    if (asRoot.length > 0)
        return asRoot;
    const nested = projectsIn(start).filter((project) => project !== start && [project.key, project.name].includes(first));
    if (nested.length > 1) {
        const ids = nested.map(({ id }) => id).join(', ');
        (0,core_problems/* fail */.fJ)(`"${first}" in the path "${path}" could be any of ${ids}`, undefined, 'Write the path from the root.');
    }
    return targetsBelow(descend(nested, rest), last);
}
/** Splits at commas and line ends, but not inside a glob's braces. */
function splitPaths(paths) {
    return [paths]
        .flat()
        .flatMap((text) => text.split(/[\r\n]+|,(?![^{}\n]*\})/))
        .map((path) => path.trim())
        .filter((path) => path !== '');
}
function notFound(start, path) {
    const ids = targetsIn(start).map(({ id }) => id);
    const bare = path.replace(/^!?=?\.?\/?|\/$/g, '');
    const names = targetsIn(start).map(({ name }) => name);
    let fix = `Nearest: ${nearest(bare, bare.includes('/') ? ids : [...names, ...ids], 3).join(', ')}`;
    if (ids.length === 0)
        fix = 'The project has no targets. Add some under "targets:".';
    else if (descend([start], bare.split('/')).length > 0) {
        fix = `For every target of that subproject, write '${bare}/*'.`;
    }
    return [`the path "${path}" selects no target`, undefined, fix];
}
/**
 * The targets that `paths` select, in file order, relative to `project`. A path that selects nothing is an error, or
 * goes to `warn` under `config.onTargetNotFound: warn`.
 */
function matchTargets(project, paths, warn = () => { }) {
    const all = splitPaths(paths);
    if (all.length === 0)
        (0,core_problems/* fail */.fJ)('the target path is empty', undefined, "Write '*' for every target.");
    const missed = [];
    const idsOf = (some) => new Set(some.flatMap((path) => {
        const found = match(project, isExclusion(path) ? path.slice(1) : path);
        if (found.length === 0)
            missed.push(path);
        return found.map(({ id }) => id);
    }));
    const wanted = all.filter((path) => !isExclusion(path));
    const included = idsOf(wanted.length > 0 ? wanted : ['*']);
    // A mistyped exclusion would run the very target that it was meant to spare, so it is an error too.
    const excluded = idsOf(all.filter(isExclusion));
    const selected = projectsIn(rootOf(project))
        .flatMap((each) => {
        const spared = each.targets.length > 0 && each.targets.every(({ id }) => excluded.has(id));
        return spared ? [] : [...each.targets, nullTarget(each)];
    })
        .filter(({ id }) => included.has(id) && !excluded.has(id));
    if (selected.length === 0 && missed.length === 0)
        missed.push(all.join(','));
    const setting = child(child(project.spec, 'config'), 'onTargetNotFound');
    const lenient = setting?.kind === 'scalar' && setting.text.toLowerCase() === 'warn';
    const problems = missed.map((path) => (lenient ? core_problems/* warning */.$e : core_problems/* error */.z3)(...notFound(project, path)));
    for (const path of all) {
        problems.push(...strayMembers(rootOf(project), [path.replace(/^!|.*\//g, '')], isExclusion(path)));
    }
    if (problems.some(({ severity }) => severity === 'error'))
        throw new core_problems/* UserError */.yo(problems);
    problems.forEach(warn);
    return selected;
}

;// CONCATENATED MODULE: ./build/select/select.js


/**
 * The targets that `paths` select, in run order. Throws a `UserError` for a path that selects nothing, unless
 * `config.onTargetNotFound` is `warn`; then `warn` gets it.
 */
const selectTargets = (project, paths = '*', warn) => new Dependencies(project).order(matchTargets(project, paths, warn));

;// CONCATENATED MODULE: ./build/index.js









var __webpack_exports__ProgramError = __webpack_exports__.Zj;
var __webpack_exports__Terraform = __webpack_exports__.vO;
var __webpack_exports__UserError = __webpack_exports__.yo;
var __webpack_exports__execute = __webpack_exports__.g7;
var __webpack_exports__loadProject = __webpack_exports__.gi;
var __webpack_exports__renderReport = __webpack_exports__.B1;
var __webpack_exports__run = __webpack_exports__.eF;
var __webpack_exports__runTargets = __webpack_exports__.sb;
var __webpack_exports__selectTargets = __webpack_exports__.Dv;
var __webpack_exports__summarizePlan = __webpack_exports__.PN;
export { __webpack_exports__ProgramError as ProgramError, __webpack_exports__Terraform as Terraform, __webpack_exports__UserError as UserError, __webpack_exports__execute as execute, __webpack_exports__loadProject as loadProject, __webpack_exports__renderReport as renderReport, __webpack_exports__run as run, __webpack_exports__runTargets as runTargets, __webpack_exports__selectTargets as selectTargets, __webpack_exports__summarizePlan as summarizePlan };
