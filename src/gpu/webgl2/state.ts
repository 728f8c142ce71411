/** A value for one piece of fixed-function state. Equal values are the same object. */
export interface Setting {
  readonly slot: { current?: Setting };
  readonly send: () => void;
}

type Gl = WebGL2RenderingContext;

type Setter =
  | 'blendEquationSeparate'
  | 'blendFuncSeparate'
  | 'colorMask'
  | 'cullFace'
  | 'depthFunc'
  | 'depthMask'
  | 'frontFace'
  | 'polygonOffset'
  | 'stencilMask'
  | 'stencilOp';

export interface UniformRange {
  readonly handle: WebGLBuffer;
  readonly offset: number;
  readonly size: number;
}

export interface TextureHandle {
  readonly target: GLenum;
  readonly handle: WebGLTexture | null;
}

// The last unit that WebGL2 promises, so that an upload disturbs no binding.
const uploadUnit = 31;

/** The context, and a record of its state that saves calls which would change nothing. */
export class GlState {
  readonly gl: Gl;
  readonly #slots = new Map<string | GLenum, Setting['slot']>();
  readonly #settings = new Map<string, Setting>();
  readonly #uniforms: UniformRange[] = [];
  readonly #textures: (WebGLTexture | null)[] = Array(uploadUnit + 1).fill(null);
  readonly #samplers: (WebGLSampler | null)[] = Array(uploadUnit + 1).fill(null);
  #activeUnit = 0;
  #program: WebGLProgram | undefined;
  #vertexArray: WebGLVertexArrayObject | null = null;

  constructor(gl: Gl) {
    this.gl = gl;
    gl.disable(gl.DITHER);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  }

  setting<Name extends Setter>(name: Name, ...values: Parameters<Gl[Name]>): Setting {
    return this.#intern(name, values.join(), () => Reflect.apply(this.gl[name], this.gl, values));
  }

  toggle(feature: GLenum, on: boolean): Setting {
    return this.#intern(feature, `${on}`, () => this.gl[on ? 'enable' : 'disable'](feature));
  }

  apply(settings: readonly Setting[]): void {
    for (let i = 0; i < settings.length; i++) {
      const setting = settings[i];
      if (setting.slot.current === setting) continue;
      setting.slot.current = setting;
      setting.send();
    }
  }

  useProgram(program: WebGLProgram): void {
    if (program !== this.#program) this.gl.useProgram((this.#program = program));
  }

  bindVertexArray(array: WebGLVertexArrayObject | null): void {
    if (array !== this.#vertexArray) this.gl.bindVertexArray((this.#vertexArray = array));
  }

  bindUniforms(point: number, range: UniformRange): void {
    if (this.#uniforms[point] === range) return;
    this.#uniforms[point] = range;
    this.gl.bindBufferRange(this.gl.UNIFORM_BUFFER, point, range.handle, range.offset, range.size);
  }

  bindTexture(unit: number, { target, handle }: TextureHandle): void {
    if (this.#textures[unit] === handle) return;
    this.#activate(unit);
    this.gl.bindTexture(target, (this.#textures[unit] = handle));
  }

  bindSampler(unit: number, sampler: WebGLSampler | null): void {
    if (this.#samplers[unit] !== sampler)
      this.gl.bindSampler(unit, (this.#samplers[unit] = sampler));
  }

  /** Makes a texture the one that texture calls act on. */
  edit(texture: TextureHandle): void {
    this.#activate(uploadUnit);
    this.bindTexture(uploadUnit, texture);
  }

  #activate(unit: number): void {
    if (unit !== this.#activeUnit) this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.#activeUnit = unit;
  }

  #intern(name: string | GLenum, value: string, send: () => void): Setting {
    const slot = this.#slots.get(name) ?? {};
    const setting = this.#settings.get(`${name} ${value}`) ?? { slot, send };
    this.#slots.set(name, slot);
    this.#settings.set(`${name} ${value}`, setting);
    return setting;
  }
}
