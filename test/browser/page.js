import * as library from 'lawful-algebra'
import { answers } from './answers.js'

// Counts the instances that start, to tell which kernels ran.
let instances = 0
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct: (Instance, args) => {
    const instance = new Instance(...args)
    instances++
    return instance
  },
})

globalThis.outcome = { answers: answers(library), usedWebAssembly: instances > 0 }
